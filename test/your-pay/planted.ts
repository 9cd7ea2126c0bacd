import {randomLcg, randomNormal} from "d3-random";

const jobs = {
  Cashier: 16,
  Accountant: 70_000,
  "Tax Accountant": 84_000,
  "Software Engineer": 125_000,
  Attorney: 150_000
};
const levels = {"Junior ": 0.8, "": 1, "Senior ": 1.3};
const cities = {
  "Chicago, IL": 1.2,
  "Naperville, IL": 1.2,
  "Austin, TX": 1,
  "Toledo, OH": 0.8,
  "Portland, OR": 1,
  "Portland, ME": 1
};
const skills = "SQL Excel Java Tableau Docker Linux Git Kafka Redis Scala Spark Jira Figma Rust".split(" ");

/** Postings whose pay follows known rules. Cashiers are paid by the hour; Python and Communication each add 15%. */
export function plantedPostings(count) {
  const random = randomLcg(1);
  const normal = randomNormal.source(random)();
  const pick = (values) => Object.entries(values)[Math.floor(random() * Object.keys(values).length)];
  return Array.from({length: count}, (_, number) => {
    const [[job, base], [level, byLevel], [location, byPlace]] = [pick(jobs), pick(levels), pick(cities)];
    const paying = ["Python", "Communication"].filter(() => random() < 0.3);
    const pay = base * byLevel * byPlace * 1.15 ** paying.length * Math.exp(0.1 * normal());
    const [low, high] = [0.9, 1.1].map((end) => (base < 100 ? (pay * end).toFixed(2) : Math.round(pay * end)));
    return {
      job_id: `j${number}`,
      title: level + job,
      company: `Firm ${Math.floor(random() * 150)}`,
      location,
      salary: `$${low} - $${high} per ${base < 100 ? "hour" : "year"}`,
      experience_level: {"Junior ": "Entry", "": "Mid", "Senior ": "Senior"}[level],
      skills: [...paying, ...skills.filter(() => random() < 0.15)].join(", "),
      date_posted: `2024-03-${String(1 + (number % 28)).padStart(2, "0")}`,
      job_url: `https://jobs.example.com/${number}`
    };
  });
}
