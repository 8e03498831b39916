export { DATA_KEYWORDS, SchemaDocument } from "./document.js";
export {
  compilePattern,
  EVALUATES_MATCHES,
  formatRule,
  isDataReference,
  isSchemaObject,
  listAt,
  mapAt,
  pointerSteps,
  rulesOf,
  type SchemaObject,
  sizeRule,
  typesOf,
  valuesOf,
  WRITTEN,
} from "./keywords.js";
export { shapeReader } from "./shapes.js";
