import {randomLcg} from "d3-random";

export const dayOf = (days) => new Date(Date.UTC(2024, 0, 1) + days * 86_400_000).toISOString().slice(0, 10);

/** Made-up jobs, posted evenly from well before day 0. Each role has its own median time open. */
export function plantJobs({medians = {Nurse: 14, Welder: 35}, perDay = 6, days = 120, seed = 0.3} = {}) {
  const random = randomLcg(seed);
  const roles = Object.keys(medians);
  return Array.from({length: (days + 300) * perDay}, (_, at) => {
    const [role, posted] = [roles[at % roles.length], Math.floor(at / perDay) - 300];
    return {id: `j${at}`, at, role, posted, closed: posted + Math.ceil(-Math.log2(1 - random()) * medians[role])};
  });
}

export const openOn = (jobs, day) => jobs.filter(({posted, closed}) => posted <= day && day < closed);

export const rowOf = ({id, at, role, posted}) => ({
  job_id: id,
  title: role,
  company: `Firm ${at % 41}`,
  location: "Austin, TX",
  posted_date: dayOf(posted),
  salary: 50_000 + (at % 50) * 500
});

/** Each job's ID and its three dates, as exports on these days must give them. */
export function expectedDates(jobs, days) {
  return jobs
    .flatMap((job) => {
      const seen = days.filter((day) => job.posted <= day && day < job.closed);
      const closed = days.find((day) => day > seen.at(-1));
      return seen.length > 0
        ? [[job.id, dayOf(seen[0]), dayOf(seen.at(-1)), closed === undefined ? null : dayOf(closed)]]
        : [];
    })
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
