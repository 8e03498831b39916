import type { Place } from "@expounder/values";
import type { Fact } from "./facts.js";
import type { Shape } from "./shape/shape.js";

/** One check that failed. A missing key stands at the object, and an unknown one at `object.child(key)`. */
export type Fault = (Fact | { readonly kind: "missing-key"; readonly key: unknown; readonly shape?: Shape }) & {
  readonly at: Place;
  /** The schema author's own words. Leave out the validator's stock wording. */
  readonly custom?: string;
  /** The author's words for a container around this place. */
  readonly note?: string;
  /** A branch for `null` that is named even beside another's own message. */
  readonly isKept?: boolean;
  /** The schemas that `spec` or `matches` describe. They are described again once their secrets are masked. */
  readonly shapes?: readonly Shape[];
};

/** A place that decided whether a conditional rule applies. */
export interface Condition {
  readonly at: Place;
  /** Whether the rule looked at the value there, or only at whether there is one. */
  readonly on: "value" | "presence";
  /** It decided that some other rule does not apply, which is no reason worth printing. */
  readonly silent?: boolean;
}

/** Independent failures, under the schema `shape` or under some `conditions`. */
export interface AllOf {
  readonly kind: "all-of";
  readonly at: Place;
  readonly failures: readonly Failure[];
  readonly shape?: Shape;
  /** The author's name for the element of a sequence that stands `at`. */
  readonly label?: string;
  readonly conditions?: readonly Condition[];
}

/** How one branch of a union failed. */
export interface Branch {
  readonly failures: readonly Failure[];
  readonly shape?: Shape;
}

/** A union of which every branch failed. An adapter lists them all and chooses none. */
export interface AnyOf {
  readonly kind: "any-of";
  readonly at: Place;
  readonly branches: readonly Branch[];
  /** The schema author's own words for the union as a whole. */
  readonly custom?: string;
}

/** A node in the tree that an adapter hands to pinpointing. Subtrees may be shared. */
export type Failure = Fault | AllOf | AnyOf;
