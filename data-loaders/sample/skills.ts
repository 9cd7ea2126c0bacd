import type {Random} from "./random.js";
import {reference, type Role, type SkillKind} from "./reference.js";
import type {SampleShape} from "./shape.js";

export interface Skill {
  id: string;
  name: string;
  kind: SkillKind;
  /** Added to log pay. */
  premium: number;
  trend: number;
}

/** How often a posting draws on its role's first, second, ... skill group. */
const groupChances = [1, 0.8, 0.55, 0.4, 0.3];

/** Draws a role's skills a group at a time, so that they are correlated. `time` runs from 0 to 1 over the year. */
export function skillSampler(random: Random, shape: SampleShape): (role: Role, time: number) => Skill[] {
  const {groups, premiums, trends, tailSubjects, tailActivities} = reference("skills");
  const known = new Map<string, Skill>();
  function skillNamed(name: string, kind: SkillKind): Skill {
    if (!known.has(name)) {
      const id = `KS${random.hex(18).toUpperCase()}`;
      known.set(name, {id, name, kind, premium: premiums[name] ?? 0, trend: trends[name] ?? 0});
    }
    return known.get(name)!;
  }
  const members = new Map(
    Object.entries(groups).map(([group, {kind, skills}]) => [group, skills.map((name) => skillNamed(name, kind))])
  );
  const rare = random
    .shuffled(tailSubjects.flatMap((subject) => tailActivities.map((activity) => `${subject} ${activity}`)))
    .slice(0, shape.rareSkills)
    .map((name) => skillNamed(name, "specialized"));
  const drawRare = random.weighted(rare, (_, rank) => 1 / (rank + 30));

  return (role, time) => {
    const skills = new Set<Skill>();
    function drawFrom(group: string, first: number): void {
      let likelihood = first;
      for (const skill of members.get(group)!) {
        if (random.happens(likelihood * (1 + skill.trend * (2 * time - 1)))) skills.add(skill);
        likelihood *= 0.85;
      }
    }
    role.skills.forEach((group, index) => {
      if (random.happens(groupChances[index]!)) drawFrom(group, groups[group]!.kind === "certification" ? 0.45 : 0.75);
    });
    drawFrom("common", 0.48);
    const wanted = rare.length > 0 ? Math.round(shape.skillsPerPosting * (0.6 + 0.8 * random.next())) : 0;
    for (let missing = wanted - skills.size; missing > 0; missing--) skills.add(drawRare());
    return [...skills];
  };
}
