import { literal } from "@expounder/values";
import type { Field, KeyGroup } from "../model/node.js";
import { didYouMean } from "../model/structure.js";
import type { FitOf, FitWith, Flat, Naming, Side, SpecFor, SpecRecord, TypeOf, Unchecked } from "../model/types.js";
import { checkSettings, type Expectation, FLAG, RECORD } from "./arguments.js";
import { make, toParts } from "./make.js";

/** One group of keys, or several. */
type Groups<Key> = readonly Key[] | readonly (readonly Key[])[];

export interface KeysOptions<Req, Opt> {
  readonly req?: Req;
  /** A key that holds `undefined` counts as absent. */
  readonly opt?: Opt;
  /** Refuses every other key. Default: `false`. */
  readonly closed?: boolean;
  /** Refuses another key if it looks like a misspelling of an absent optional one. Default: `false`. */
  readonly spellcheck?: boolean;
  /** At least one of these. A list among keys counts as a whole: `["zip", ["state", "city"]]`. */
  readonly anyOf?: Groups<NoInfer<keyof Req | keyof Opt | readonly (keyof Req | keyof Opt)[]>>;
  /** All of these keys, or none. */
  readonly together?: Groups<NoInfer<keyof Req | keyof Opt>>;
  /** No two of these keys. */
  readonly atMostOne?: Groups<NoInfer<keyof Req | keyof Opt>>;
}

/** The condition always holds. It keeps a declared type from being inferred back into `Req` and `Opt`. */
type Fields<Req, Opt, Of extends Side> = [Req, Opt] extends [infer R, infer O]
  ? Flat<{ -readonly [K in keyof R]: TypeOf<R[K], Of> } & { -readonly [K in keyof O]?: TypeOf<O[K], Of> }>
  : never;

type NoKeys = Record<never, never>;

export const GROUP_RULES = ["anyOf", "together", "atMostOne"] as const;

const FIELDS: Expectation = [RECORD[0], "an object of specs, as in { name: s.string }"];
const isKey = (key: unknown): key is string => typeof key === "string";
const listOf = (test: (item: unknown) => boolean) => (list: unknown) => Array.isArray(list) && list.every(test);
const isKeyList = listOf(isKey);
const isOptionList = listOf((option) => isKey(option) || (isKeyList(option) && (option as []).length > 0));
const GROUPS: Expectation = [
  (value) => isKeyList(value) || listOf(isKeyList)(value),
  "a list of keys, or a list of such lists",
];
const CHOICES: Expectation = [
  (value) => isOptionList(value) || listOf(isOptionList)(value),
  'a list of keys, as in ["zip", ["state", "city"]], or a list of such lists',
];
const SETTINGS = {
  req: FIELDS,
  opt: FIELDS,
  closed: FLAG,
  spellcheck: FLAG,
  anyOf: CHOICES,
  together: GROUPS,
  atMostOne: GROUPS,
};

/**
 * An object with required and optional keys. Other keys are allowed unless it is `closed`.
 *
 * @example
 * const User = s.keys({ req: { name: s.string }, opt: { email: s.email, phone: s.string }, anyOf: ["email", "phone"] });
 */
export function keys<
  Req extends SpecRecord = NoKeys,
  Opt extends SpecRecord = NoKeys,
  Options extends keyof KeysOptions<Req, Opt> = never,
>(
  options: KeysOptions<Req, Opt> & Naming<Options> = {},
): SpecFor<
  Fields<Req, Opt, "out">,
  Fields<Req, Opt, "tagged">,
  Fields<Req, Opt, "in">,
  FitOf<Req[keyof Req] | Opt[keyof Opt]> | FitWith<Options, "req" | "opt">
> {
  const stray = Object.entries<Unchecked>(options ?? {}).find(
    ([name, value]) => !(name in SETTINGS) && value?.["~standard"],
  );
  if (stray)
    throw new TypeError(`s.keys(): put ${literal(stray[0])} under req or opt, as in { req: { name: s.string } }.`);
  checkSettings("s.keys", options, SETTINGS);
  const fields = new Map<string, Field>();
  for (const [specs, required] of [
    [options.req, true],
    [options.opt, false],
  ] as const) {
    for (const [key, node] of toParts(specs ?? {}, "s.keys")) {
      if (fields.has(key)) throw new TypeError(`s.keys(): ${literal(key)} is under both req and opt.`);
      if (node.form.op === "optional") {
        throw new TypeError(
          `s.keys(): for a key that may be absent, put ${literal(key)} under opt. s.optional is for elements of a sequence.`,
        );
      }
      fields.set(key, { node, required });
    }
  }
  const groups = GROUP_RULES.flatMap((rule) => toGroups(rule, options[rule] ?? [], fields));
  return make({ op: "keys", fields, groups, closed: options.closed ?? false, spellcheck: options.spellcheck ?? false });
}

function toGroups(rule: KeyGroup["rule"], given: readonly unknown[], fields: ReadonlyMap<string, Field>): KeyGroup[] {
  const lists = (given.some(isKey) ? [given] : given) as (string | string[])[][];
  const unknown = lists.flat(2).find((key) => !fields.has(key));
  if (unknown !== undefined) {
    throw new TypeError(
      `s.keys(): ${rule} names ${literal(unknown)}, which is not under req or opt.${didYouMean(unknown, fields.keys())}`,
    );
  }
  return lists
    .filter((list) => list.length > 0)
    .map((list) => ({ rule, options: [...new Set(list)].map((option) => [option].flat()) }));
}
