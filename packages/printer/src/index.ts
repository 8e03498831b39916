export { advice } from "./advice.js";
export { compactText } from "./compact.js";
export { type Context, contextOf } from "./context.js";
export {
  checkAgainst,
  checkOptions,
  mergeOptions,
  type PrinterOptions,
  unknownName,
  type ValueStrFacts,
} from "./options.js";
export { relevantSpecs } from "./relevant-specs.js";
export { groupRepeats, repeatNotes } from "./repeats.js";
export { FOOTER_WIDTH, heading, layOut, printReport, titleOf } from "./report.js";
export { detectTheme, detectWidth, hostProcess } from "./terminal.js";
export { BLANK, type Line, line, paragraphs, type Role, type Span } from "./text.js";
export { type Glyphs, paint, type Style, type Theme, type ThemeName, themeOf } from "./theme.js";
export { breakLines } from "./value/break-lines.js";
export { withCarets } from "./value/carets.js";
export { preview } from "./value/preview.js";
export { becameBlock, valueBlock } from "./value/value-block.js";
export { widthOf } from "./width.js";
