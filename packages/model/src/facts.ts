/** A bound on a number, a bigint or a date. */
export interface RangeFact {
  readonly kind: "range";
  readonly bound: "min" | "max";
  /** A string is a bound on a formatted value, such as an ISO date. */
  readonly limit: number | bigint | Date | string;
  readonly inclusive: boolean;
}

/** A bound on a length or a count. */
export interface SizeFact {
  readonly kind: "size";
  readonly bound: "min" | "max" | "exact";
  readonly limit: number;
  readonly unit: "characters" | "items" | "keys" | "bytes";
}

/** A constraint on a value that already has the right type. */
export type Rule =
  | RangeFact
  | SizeFact
  | { readonly kind: "multiple-of"; readonly divisor: number | bigint }
  /** `options` narrow the format, as `{ version: 4 }` does a UUID. */
  | { readonly kind: "format"; readonly format: string; readonly options?: Readonly<Record<string, string | number>> }
  /** `description` and `examples` are those of a JSON Schema, which say more to a person than its pattern. */
  | {
      readonly kind: "pattern";
      readonly pattern: string;
      readonly flags?: string;
      readonly description?: string;
      readonly examples?: readonly string[];
    }
  | { readonly kind: "substring"; readonly position: "start" | "end" | "anywhere"; readonly text: string };

/** The value has none of the `expected` types, such as `"string"`, `"integer"` or a class name. */
export interface TypeFact {
  readonly kind: "type";
  readonly expected: readonly string[];
  /** The object or array that is wanted, in short notation. */
  readonly spec?: string;
}

/** The value is not among `allowed`, and has none of the `types` that would also do. */
export interface OneOfFact {
  readonly kind: "one-of";
  readonly allowed: readonly unknown[];
  readonly types?: readonly string[];
  /** The set can grow: this is a tag for which no spec has been registered. */
  readonly open?: boolean;
  /** The name or source of the function that gave the tag. */
  readonly dispatcher?: string;
}

/** An element that could come next in a sequence. */
export interface NextItem {
  readonly name?: string;
  /** What it should be, as the fact that a wrong one would raise. */
  readonly expected?: TypeFact | OneOfFact | Rule | PredicateFact;
  /** The schema author's own words for it. */
  readonly custom?: string;
}

/** A check that only its author can put into words. `name` is its name or its source. */
export interface PredicateFact {
  readonly kind: "predicate";
  readonly name?: string;
  /** The value is a tag that picks no branch of its union, and the error does not list those that would. */
  readonly isTag?: boolean;
  /** What the check threw, if it did. */
  readonly threw?: string;
  /** The other places that a check across fields marks, as paths from the root. */
  readonly also?: readonly (readonly unknown[])[];
}

/** What went wrong, in the forms that adapters report and problems carry alike. */
export type Fact =
  | TypeFact
  | OneOfFact
  | Rule
  /** `known` lists the keys that the object takes. */
  | { readonly kind: "unknown-key"; readonly known: readonly unknown[] }
  /** Each group holds the positions of equal items. */
  | { readonly kind: "duplicates"; readonly groups: readonly (readonly number[])[] }
  /** `found` items match `spec`, which is too few or too many. */
  | {
      readonly kind: "contains";
      readonly spec: string;
      readonly bound: "min" | "max";
      readonly limit: number;
      readonly found?: number;
    }
  /** The value matches `spec`, or is among `values`, and must not. Without a `spec`, nothing may stand here. */
  | { readonly kind: "forbidden"; readonly spec?: string; readonly values?: readonly unknown[] }
  /** The value should equal the one at the path `other`, or with `negated`, should not. */
  | { readonly kind: "same-as"; readonly other: readonly unknown[]; readonly negated?: boolean }
  /** The object holds `keys`, which exclude each other: any two, or only all of them together. */
  | { readonly kind: "conflicting-keys"; readonly keys: readonly unknown[]; readonly allow: "one" | "not-all" }
  /** Several branches match where only one may. `deciding` keys would tell them apart. */
  | { readonly kind: "ambiguous"; readonly matches: readonly string[]; readonly deciding?: readonly unknown[] }
  /** A sequence ends too early. Any one of `next` could follow, or with `before`, precede this element. */
  | { readonly kind: "missing-items"; readonly next: readonly NextItem[]; readonly before?: boolean }
  /** This element of a sequence is the first of `count` too many. */
  | { readonly kind: "extra-items"; readonly count: number }
  | PredicateFact;
