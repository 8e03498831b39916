export { type Catalogue, catalogue, type Entries, entryNames, type MessageOverrides } from "./catalogue.js";
export { MOST_OPTIONS } from "./limits.js";
export type { FixFacts, ReportMessages } from "./messages.js";
export { putIntoWords } from "./put-into-words.js";
export { isAboutOutline } from "./shown-parts.js";
export { Wording, type WordingOptions } from "./wording.js";
