export { cached, concatMap, groupBy, pushAll, textMemo, uniqueBy, weakMemo } from "./collections.js";
export {
  builtinTag,
  className,
  containerKind,
  hasKey,
  isEntryList,
  isObject,
  isPlain,
  isRecord,
  listOf,
  readKey,
  UNREADABLE,
  writeKey,
} from "./containers.js";
export { copyData, isCopyable } from "./copy.js";
export { duplicateGroups, sameData } from "./equality.js";
export { exactAt, isRounded, noteExact } from "./exact.js";
export { type Path, Place, UNKNOWN } from "./place.js";
export { sharedState } from "./shared-state.js";
export { isStackOverflow } from "./stack-overflow.js";
export { ANY_INDEX, ANY_KEY, atomText, keyName, keyText, literal, pathText, pointerText } from "./text/literal.js";
export { overlaps, type Range } from "./text/range.js";
export { nearestSpelling, similarMembers } from "./text/spelling.js";
export { inOneLine, shorten, visible } from "./text/visible.js";
export { mergeTypeNames, typeNameOf } from "./type-names.js";
export { ancestorsOf, commonAncestor, comparePlaces, inherited, isWithin, placesWithin } from "./walks.js";
