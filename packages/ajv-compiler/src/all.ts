export { compileLinked } from "./compile-linked.js";
export { type Draft, draftOf, namedDraft } from "./drafts.js";
export { jsonSchema } from "./index.js";
export { type Linked, link, type Missing } from "./link/link.js";
export { Registry } from "./link/registry.js";
export { metaSchemaOf } from "./meta-schemas.js";
