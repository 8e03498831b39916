export { DATA_KEYWORDS, SchemaDocument } from "./document.js";
export {
  compilePattern,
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
