export { cached, concatMap, groupBy, pushAll, textMemo, uniqueBy, weakMemo } from "./collections.js";
export { explainRejection } from "./explain.js";
export type { Adapter, CheckMode, Rejection, Verdict } from "./model/adapter.js";
export type { Fact, NextItem, Rule, SizeFact } from "./model/facts.js";
export type { AllOf, AnyOf, Branch, Condition, Failure, Fault } from "./model/failure.js";
export type { Explanation, FunctionCall, MissingKey, Path, Problem, Reason } from "./model/problem.js";
export { amend, withShape } from "./model/problem.js";
export { ambiguity } from "./pinpoint/ambiguity.js";
export { faultAt, inScope } from "./pinpoint/scope.js";
export { embeddedSecrets, maskSpans } from "./secrets/embedded.js";
export { Mask, REDACTED } from "./secrets/mask.js";
export { maskedCopy } from "./secrets/masked-copy.js";
export { bothRedacts, type Redact } from "./secrets/redact-option.js";
export { looksSecret } from "./secrets/secret-keys.js";
export {
  annotation,
  certainParts,
  childShapes,
  constantsOf,
  declaredKeys,
  fieldShape,
  findNamed,
  knowsKey,
  possibleParts,
} from "./shape/navigate.js";
export { notation } from "./shape/notation.js";
export type { LazyShape, Shape } from "./shape/shape.js";
export { shapeFinder } from "./shape/shapes-at.js";
export { sharedState } from "./shared-state.js";
export { isStackOverflow } from "./stack-overflow.js";
export { ANY_INDEX, ANY_KEY, atomText, keyName, keyText, literal, pathText, pointerText } from "./text/literal.js";
export { nearestSpelling } from "./text/spelling.js";
export { shorten, visible } from "./text/visible.js";
export {
  className,
  containerKind,
  hasKey,
  isObject,
  isPlain,
  isRecord,
  listOf,
  readKey,
  UNREADABLE,
  writeKey,
} from "./value/containers.js";
export { copyData } from "./value/copy.js";
export { duplicateGroups, sameData } from "./value/equality.js";
export { Place, UNKNOWN } from "./value/place.js";
export { mergeTypeNames, typeNameOf } from "./value/type-names.js";
export { inherited, placesWithin } from "./value/walks.js";
export type { MessageOverrides } from "./wording/catalogue.js";
export type { CheckMessages } from "./wording/check-messages.js";
export { type SchemaMessage, storedMessage, storeMessage } from "./wording/defmsg.js";
export { english } from "./wording/english.js";
export type { HttpMessages } from "./wording/http-messages.js";
export { MOST_OPTIONS } from "./wording/limits.js";
export { withMaskedFacts } from "./wording/masked-facts.js";
export type { Messages } from "./wording/messages.js";
export type * from "./wording/source-messages.js";
export { Wording, type WordingOptions } from "./wording/wording.js";
