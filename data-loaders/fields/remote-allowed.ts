import {defineField} from "./field.js";

export const remoteAllowed = defineField({
  name: "remote_allowed",
  column: {
    type: "BOOLEAN",
    meaning: "True for Remote and Hybrid.",
    fromPosting: "enriched.remote_type in ('Remote', 'Hybrid')",
    revealedBy: ["remote_type"]
  }
});
