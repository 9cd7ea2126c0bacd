import {firstMatch} from "./categories.js";

const aiWords =
  /(?<![\p{L}\p{N}])(?:a\.?i|ml|genai|mlops|aiml|llms?|nlp|machine[- ]learning|deep[- ]learning|artificial intelligence|data scien(?:ce|tists?)|computer vision|natural language processing|neural networks?|prompt engineer)(?![\p{L}\p{N}])/iu;

/** By whole words: "Retail", "Maintenance" and "HTML" name no AI. */
export function isAiTitle(title: string): boolean {
  return aiWords.test(title);
}

/** Narrowest first: a "Sales Data Analyst" is a data analyst. */
const patterns: Record<string, string> = {
  "Data Scientist": "data scien\\w+|applied scientist|statistician",
  "Machine Learning Engineer":
    "(?:machine learning|deep learning|ml|ai|nlp|computer vision|mlops) (?:\\w+ )?(?:engineer|scientist|researcher|developer)",
  "Data Engineer": "(?:data|analytics|etl) (?:\\w+ )?(?:engineer|architect)\\w*|etl developer",
  "Data Analyst":
    "data (?:\\w+ )?analy\\w+|business intelligence|bi (?:analyst|developer)|(?:reporting|analytics) analyst",
  "Business Analyst": "business (?:\\w+ )?analyst|(?:management|program|systems?) analyst",
  "Financial Analyst": "(?:financial|finance|budget|investment|credit|fp&a) analyst",
  "Security Engineer": "cyber\\w*|(?:information|network|it) security|security (?:engineer|analyst|architect)",
  "DevOps Engineer": "devops|site reliability|sre|(?:cloud|platform|infrastructure) (?:engineer|architect)",
  "QA Engineer": "(?:qa|quality assurance|test) (?:\\w+ )?(?:engineer|analyst)|tester|sdet",
  "Software Engineer":
    "software (?:\\w+ )?(?:engineer|architect)\\w*|(?<!business |estate )developer|programmer|(?:front|back)[- ]?end|full[- ]?stack",
  "IT Specialist":
    "(?:systems?|network|database) (?:admin\\w*|engineer)|dba|help ?desk|(?:it|technical|desktop) (?:support|specialist|technician)",
  "Product Manager": "product (?:manager|owner)",
  "Project Manager": "(?:project|program) (?:manager|coordinator)|scrum master",
  Designer: "designer|ux",
  Nurse: "nurse|rn|lpn|lvn",
  Physician: "physician(?! assistant)|surgeon|psychiatrist",
  Therapist: "therapist",
  Pharmacist: "pharmacist",
  "Care Assistant": "(?:medical|nursing|dental) assistant|cna|caregiver|health aide",
  "Social Worker": "social worker|case ?(?:manager|worker)",
  Teacher: "teacher|instructor|professor|tutor|lecturer",
  Lawyer: "attorney|lawyer|counsel",
  Accountant: "accountant|accounting|auditor|bookkeeper|accounts (?:payable|receivable)",
  "HR Specialist": "human resources|hr|recruiter|talent acquisition",
  "Marketing Specialist": "marketing|seo|social media",
  "Retail Associate": "cashier|(?:store|retail|sales) (?:associate|clerk)",
  "Sales Representative": "sales|account (?:executive|manager)|business development",
  "Customer Service Representative": "customer (?:service|support|success|care)|call center",
  "Administrative Assistant": "(?:administrative|executive|office) assistant|receptionist|secretary|clerk",
  "Mechanical Engineer": "mechanical (?:\\w+ )?engineer",
  "Electrical Engineer": "electrical (?:\\w+ )?engineer",
  "Civil Engineer": "(?:civil|structural) (?:\\w+ )?engineer",
  Electrician: "electrician",
  "Maintenance Technician": "mechanic|maintenance|hvac",
  Driver: "driver|cdl",
  "Warehouse Worker": "warehouse|forklift|material handler",
  "Food Service Worker": "cook|chef|barista|bartender|food service|dishwasher"
};

const families = Object.entries(patterns).map(
  ([name, words]) => [name, new RegExp(`\\b(?:${words})\\b`, "i")] as const
);
const rank =
  /^(?:(?:senior|sr|junior|jr|lead|principal|staff|entry[- ]level|mid[- ]level|remote|part[- ]time|full[- ]time)\b\W*)+| (?:i{1,3}|iv|\d)$/gi;

/** A title's role family; failing that, the title without its rank and whatever follows a dash, comma or bracket. */
export function roleFamily(title: string): string {
  return (
    firstMatch(title, families) ??
    (title
      .split(/ [-–—|] |, | ?\(/)[0]!
      .replace(rank, "")
      .trim() ||
      title)
  );
}
