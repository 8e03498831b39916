export { secretKeysOf, shownShape } from "./marks.js";
export { Mask, type MaskOptions } from "./mask.js";
export { maskedCopy } from "./masked-copy.js";
export { maskedProblem } from "./masked-problem.js";
export { looksSecret } from "./names.js";
export { bothRedacts } from "./redact-option.js";
export { secretsInBrokenText } from "./text/broken.js";
export { embeddedSecrets, maskedText, REDACTED } from "./text/embedded.js";
export { secretsAfterLostColon, secretsInComment, secretsInString } from "./text/prose.js";
