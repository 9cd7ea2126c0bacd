import {randomLcg, randomNormal} from "d3-random";
import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {literal} from "../../core/sql-text.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {trainModels} from "../../data-loaders/models/train-models.js";

const roles = {
  Analyst: {pay: 80_000, noise: 0.08, skills: ["Excel", "Tableau", "Power BI", "Statistics"]},
  Engineer: {pay: 120_000, noise: 0.2, skills: ["Java", "Docker", "Linux", "Git"]},
  Nurse: {pay: 90_000, noise: 0.12, skills: ["Triage", "Charting", "CPR", "Phlebotomy"]}
};
export const skillFamilies = Object.values(roles).map((role) => role.skills);
const levels = {Entry: 0.75, Mid: 1, Senior: 1.3};
const places = {CA: 1.2, TX: 1, OH: 0.9};

/**
 * Postings whose pay follows known rules. Planted adds 10%, and Triage 20%. Junior adds nothing but is common in entry
 * jobs; Perk adds nothing but is common at companies that pay well. No other skill adds anything.
 */
export function makePostings(count, seed = 1) {
  const random = randomLcg(seed);
  const normal = randomNormal.source(random)();
  const pick = (values) => values[Math.floor(random() * values.length)];
  return Array.from({length: count}, (_, number) => {
    const [occupation, role] = pick(Object.entries(roles));
    const [level, levelFactor] = pick(Object.entries(levels));
    const [state, placeFactor] = pick(Object.entries(places));
    const company = Math.floor(random() * 60);
    const skills = role.skills.filter(() => random() < 0.6);
    if (random() < 0.3) skills.push("Planted");
    if (random() < (level === "Entry" ? 0.7 : 0.08)) skills.push("Junior");
    if (random() < (company % 2 ? 0.6 : 0.1)) skills.push("Perk");
    const skillFactor = (skills.includes("Planted") ? 1.1 : 1) * (skills.includes("Triage") ? 1.2 : 1);
    const usual = role.pay * levelFactor * placeFactor * skillFactor * (company % 2 ? 1.08 : 0.92);
    return {
      job_id: `${seed}-${number}`,
      title: `${pick(["Field", "Staff", "Team"])} ${occupation}`,
      company: `Company ${company}`,
      occupation,
      state,
      experience_level: level,
      education_required: pick(["Bachelor's", "Master's", "Unknown"]),
      required_skills: skills,
      salary_avg: Math.round(usual * Math.exp(role.noise * normal()))
    };
  });
}

/** Trains on `postings`; columns that they lack are null. A posting's `text` is its requirement text. */
export async function train(postings, options = {}, settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), "job-atlas-models-"));
  const db = await openDatabase(settings);
  try {
    const [rows, requirements] = [join(folder, "rows.json"), join(folder, "requirements.parquet")];
    writeFileSync(rows, JSON.stringify(postings));
    const types = columnsOf(builtInFields).map(({name, type}) => `${name}: '${type}'`);
    await db.run(
      `create table job_postings as from read_json(${literal(rows)}, columns = {${types}, text: 'varchar'})`
    );
    await db.run(`copy (select job_id, text from job_postings) to ${literal(requirements)}`);
    return await trainModels(db, {requirements: postings.some(({text}) => text) ? requirements : null, ...options});
  } finally {
    db.close();
    rmSync(folder, {recursive: true});
  }
}
