import type { Edit } from "@expounder/model";
import { type MissingKey, type Problem, type Writable, withShape } from "@expounder/model";
import { isObject } from "@expounder/values";
import type { Mask } from "./mask.js";
import { maskedCopy } from "./masked-copy.js";
import { REDACTED } from "./text/embedded.js";

/** More of a message than this is never shown, so it is not searched. */
const LONGEST_MESSAGE = 5000;
const SHORT_LIST = 5;

/**
 * A problem whose texts, constants and suggestion give no secret away. Its values are still the
 * input's, and are read through the mask. The options of an alternative are problems of their own.
 * Words quote no more of an edit than a short list, so for them any larger value is masked whole, unread.
 */
export function maskedProblem(problem: Problem, mask: Mask, isForWords = false): Problem {
  const { kind, custom, note, suggestion, fixes } = problem;
  if ((custom ?? note ?? suggestion ?? fixes) === undefined && !/^(one-of|forbidden|predicate|missing-)/.test(kind))
    return problem;
  const place = mask.faultPlace(problem);
  const words = (text: string): string => mask.message(text.slice(0, LONGEST_MESSAGE), place);
  const isValue = problem.target === "value" && kind !== "unknown-key";
  const masked: Writable<Problem> = { ...problem };
  if (custom !== undefined) masked.custom = words(custom);
  if (note !== undefined) masked.note = words(note);
  if (isValue && suggestion !== undefined && mask.hides(place)) delete masked.suggestion;
  if (fixes)
    masked.fixes = fixes.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => maskedEdit(edit, mask, isForWords)) }));
  switch (masked.kind) {
    case "one-of":
      if (masked.dispatcher) masked.dispatcher = words(masked.dispatcher);
      if (!isValue || !mask.hidesConstants(masked.allowed, place)) return masked;
      delete masked.suggestion;
      return { ...masked, allowed: [REDACTED] };
    case "forbidden":
      return isValue && masked.values && mask.hides(place) ? { ...masked, values: [REDACTED], spec: REDACTED } : masked;
    case "predicate":
      if (masked.name) masked.name = words(masked.name);
      // Errors quote their input in pieces, so nothing is shown of one about a secret.
      if (masked.threw !== undefined) masked.threw = mask.hides(place) ? REDACTED : words(masked.threw);
      return masked;
    case "missing-keys":
    case "missing-one-of": {
      const maskedKey = (key: MissingKey): MissingKey =>
        key.custom === undefined ? key : withShape({ ...key, custom: words(key.custom) }, key.shape);
      return { ...masked, keys: masked.keys.map(maskedKey) };
    }
    case "missing-items":
      return {
        ...masked,
        next: masked.next.map((item) => (item.custom ? { ...item, custom: words(item.custom) } : item)),
      };
    default:
      return masked;
  }
}

/** What is made of a secret is one too, and so is a credential that a fix would write. */
function maskedEdit(edit: Edit, mask: Mask, isForWords: boolean): Edit {
  if (!("value" in edit)) return edit;
  const { op, path, value } = edit;
  if (isForWords && isObject(value)) {
    if (!Array.isArray(value)) return { op, path, value: { [Object.keys(value)[0] ?? ""]: REDACTED } };
    if (value.length > SHORT_LIST || value.some(isObject)) return { op, path, value: [REDACTED] };
  }
  const place = mask.root.at(path);
  const isSecret = mask.hides(place) || mask.hidesConstants(Array.isArray(value) ? value : [value], place);
  return { op, path, value: isSecret ? REDACTED : maskedCopy(place.becoming(value), mask) };
}
