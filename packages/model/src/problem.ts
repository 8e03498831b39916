import type { Path } from "@expounder/values";
import type { Fact } from "./facts.js";
import type { Fix } from "./fix.js";
import type { Shape } from "./shape/shape.js";

/**
 * What to mask besides secret-looking keys and what the schema marks: keys (`"ssn"`, `/card/i`),
 * paths (`"user.phone"`, `"rows[*].iban"`, `["user", "phone"]`), or a predicate. `false` masks nothing.
 */
export type Redact = boolean | readonly (string | RegExp | Path | RedactTest)[] | RedactTest;

export type RedactTest = (path: Path, value: unknown) => boolean;

/** A key that an object lacks, with what belongs under it. */
export interface MissingKey {
  readonly key: unknown;
  /** The key's schema in short notation, such as `integer (>= 1)`, where it is known. */
  readonly spec?: string;
  readonly description?: string;
  /** The schema author's own words for this key. */
  readonly custom?: string;
  /** Why this key is needed, when the problem's other keys are needed for other reasons. */
  readonly because?: readonly Reason[];
  /** Not enumerable, so that a problem stays plain data when it is logged. */
  readonly shape?: Shape;
}

/** Why a conditional rule applied: what stands, or does not stand, at `path`. */
export interface Reason {
  readonly path: Path;
  readonly test: "equals" | "present" | "absent";
}

/** What every problem has, whatever its kind. */
export interface ProblemBase {
  /** Always exists in the input. */
  readonly path: Path;
  /** A bad key and a bad value under it share a path, and differ here. */
  readonly target: "value" | "key";
  /** What stands at the path, as it is in the input. */
  readonly value: unknown;
  /** One line, such as "should be a string". */
  readonly message: string;
  /** The named schemas passed on the way, outermost first. */
  readonly via: readonly string[];
  /** The author's name for the nearest element of a sequence on the way. It stands for `depth` steps of the path. */
  readonly element?: { readonly label: string; readonly depth: number };
  /** The key or value that was probably meant. */
  readonly suggestion?: unknown;
  /** Ways to mend it, best first. */
  readonly fixes?: readonly Fix[];
  /** The schema author's own words, before secrets are masked. They replace the built-in wording. */
  readonly custom?: string;
  /** The author's words for a container around this place, before secrets are masked. They follow the message. */
  readonly note?: string;
  readonly because?: readonly Reason[];
  /** Where the fault lies inside a Map's key that is itself a container. */
  readonly keyPath?: Path;
  /** What a transform or coercion made of `value`, and where in that the fault lies. */
  readonly became?: { readonly value: unknown; readonly path: Path };
}

/** The facts of each kind of problem. */
export type ProblemFacts =
  | Fact
  | { readonly kind: "missing-keys"; readonly keys: readonly MissingKey[] }
  | { readonly kind: "missing-one-of"; readonly keys: readonly MissingKey[] }
  /** Repairing every problem of any one option is enough. */
  | { readonly kind: "alternatives"; readonly options: readonly (readonly Problem[])[] };

/** One mistake: a union tagged by `kind`. */
export type Problem = ProblemBase & ProblemFacts;

/** The call of a function whose spec failed. */
export interface FunctionCall {
  readonly part: "args" | "ret" | "fn";
  readonly name: string;
  /** The caller, as `file:line`. */
  readonly site?: string;
}

/** Everything that a printer needs to report on one value. */
export interface Explanation {
  readonly value: unknown;
  /** In the order of their places in the value. */
  readonly problems: readonly Problem[];
  /** What was checked: by default, the schema's name. */
  readonly label?: string;
  /** The schema, as far as its adapter can describe it. Not enumerable. */
  readonly shape?: Shape;
  /** What was masked when this was thrown, which stays masked unless a call says otherwise. */
  readonly redact?: Redact;
  /** Set when the value is a function's arguments, its result, or `{ args, ret }`. */
  readonly call?: FunctionCall;
  /** The value was lost with the error, so only the problems' own paths and values are known. */
  readonly valueUnknown?: boolean;
  /** Explaining stopped at its budget, so there may be more problems than these. */
  readonly incomplete?: boolean;
}

/** A problem's path, and those of the other places that it marks. */
export function markedPaths(problem: Problem): Path[] {
  return [problem.path, ...((problem.kind === "predicate" && problem.also) || [])];
}

/** Attaches a shape out of sight of `JSON.stringify` and `console.log`. */
export function withShape<T extends object>(holder: T, shape: Shape | undefined): T {
  return shape ? Object.defineProperty(holder, "shape", { value: shape, enumerable: false }) : holder;
}
