import type {Random} from "./random.js";
import type {Posting} from "./postings.js";
import type {SampleShape} from "./shape.js";

const asks = [
  "You bring",
  "We look for",
  "The work calls for",
  "You have a record of using",
  "Day to day you will use"
];

const filler = [
  "We offer medical, dental and vision cover from the first day, and match retirement savings.",
  "Teams set their own goals each quarter, and review them together in the open.",
  'Our handbook asks everyone to "leave it better than you found it", and we mean it.',
  "Paid leave includes holidays, sick days, family leave and two days for volunteering.",
  "Each new colleague gets a guide, a learning budget and time to use both.",
  "We welcome applicants of every background, and will adapt the interview on request.",
  "The process has a short call, a practical conversation and a meeting with the team.",
  "An offer depends on references and on the right to work in the United States.",
  "Duties may change as the organization grows; this list is not complete.",
  "This posting is synthetic: neither the employer nor the job exists."
];

/** Sets the size of the benchmark's file. */
const longParagraphs = {least: 10, most: 14, sentences: 5};

/** Writes `BODY`: duties of the role and some of its skills, then, for a long one, paragraphs that say nothing. */
export function descriptionSampler(random: Random, shape: SampleShape): (job: Omit<Posting, "pay" | "body">) => string {
  if (shape.description === "none") return () => "";
  const paragraphs = Array.from({length: 200}, () =>
    Array.from({length: longParagraphs.sentences}, () => random.oneOf(filler)).join(" ")
  );
  return ({title, family, skills}) => {
    const duties = new Set(Array.from({length: 4}, () => random.oneOf(family.duties)));
    const named = skills.slice(0, 5).map(({name}) => name.replace(/ \(.*\)/, ""));
    let body = `${title}\n\n- ${[...duties].join(".\n- ")}.`;
    if (named.length > 0) body += `\n\n${random.oneOf(asks)} ${named.join(", ")}.`;
    const count = shape.description === "long" ? random.between(longParagraphs.least, longParagraphs.most) : 0;
    for (let index = 0; index < count; index++) body += `\n\n${random.oneOf(paragraphs)}`;
    return body;
  };
}
