import type { AllOf, Condition, Fault, SchemaMessage } from "@expounder/model";
import type { Place } from "@expounder/values";
import { literal } from "@expounder/values";

export type MissingKeyFault = Extract<Fault, { kind: "missing-key" }>;

/** What is left of a union whose best branches tie. */
export type Tie = { readonly at: Place; readonly custom?: string; readonly note?: string } & (
  | { readonly kind: "missing-one-of"; readonly keys: readonly MissingKeyFault[] }
  | { readonly kind: "alternatives"; readonly options: readonly (readonly Finding[])[] }
);

/** The named or conditional schemas around a fault, outermost first. */
export interface Scopes {
  readonly scope: AllOf;
  readonly inner: Scopes | undefined;
}

/** A fault on its way to becoming a problem. Every pass takes findings and gives findings. */
export interface Finding {
  readonly fault: Fault | Tie;
  readonly scopes?: Scopes;
  readonly suggestion?: { readonly meant: unknown };
  /** From `defmsg`. */
  readonly message?: SchemaMessage;
}

export function scopesOf({ scopes }: Finding): AllOf[] {
  const found: AllOf[] = [];
  for (let link = scopes; link; link = link.inner) found.push(link.scope);
  return found;
}

const NONE: readonly Condition[] = [];

export function conditionsOf({ scopes }: Finding): readonly Condition[] {
  let conditions = NONE;
  for (let link = scopes; link; link = link.inner)
    if (link.scope.conditions) conditions = conditions.concat(link.scope.conditions);
  return conditions;
}

/** The place that a repair would touch: for a missing key, the place where it belongs. */
export function repairPlace({ fault }: Finding): Place {
  return fault.kind === "missing-key" ? fault.at.child(fault.key) : fault.at;
}

/** Whether the value has to be replaced as a whole. */
export function isMismatch({ fault }: Finding): boolean {
  return fault.kind === "type" || fault.kind === "one-of";
}

export function hasOwnWords({ fault, message }: Finding): boolean {
  return fault.custom !== undefined || message !== undefined;
}

/** A place as it was before any transform or coercion at that same place. */
export function beforeChanges(place: Place): Place {
  let original = place;
  while (original.link === "became" && original.parent) original = original.parent;
  return original;
}

/** Equal for findings that ask for the same repair. */
export function signature({ fault }: Finding): string {
  const head = `${fault.at.id} ${fault.kind}`;
  switch (fault.kind) {
    case "unknown-key":
      return head;
    case "missing-key":
      return `${head} ${fault.at.child(fault.key).id}`;
    case "missing-one-of":
      return `${head} ${fault.keys.map(({ key }) => fault.at.child(key).id).sort()}`;
    case "alternatives":
      return `${head} (${fault.options.map((option) => option.map(signature).join("&")).join("|")})`;
    default: {
      const { at: _, note: __, shapes: ___, ...facts } = fault;
      const texts = Object.values(facts).flatMap((fact) => (Array.isArray(fact) ? fact : [fact]));
      return `${head} ${texts.filter((fact) => fact !== undefined).map((fact) => literal(fact, 2000))}`;
    }
  }
}
