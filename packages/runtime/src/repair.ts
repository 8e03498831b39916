import { prove, type Repaired } from "@expounder/fixes";
import { isObject, literal } from "@expounder/values";
import { explainDataAsync, explainFor } from "./explain.js";
import type { Schema } from "./schema-types.js";

export interface RepairOptions {
  /** Also apply the best fix where it is only a guess. Default: `false`. */
  readonly guesses?: boolean;
}

function takesGuesses(options: RepairOptions = {}): boolean {
  const { guesses = false, ...others } = isObject(options) ? options : { guesses: options };
  const [unknown] = Object.keys(others);
  if (isObject(options) && typeof guesses === "boolean" && unknown === undefined) return guesses;
  throw new TypeError(`The only option of repair is { guesses: true or false }, not ${literal(options)}.`);
}

/**
 * Mends what safe fixes can, in a copy, and has the validator prove each. A valid value is given as it is.
 *
 * @example
 * const { value, valid } = repair(z.object({ port: z.number() }), { prot: "80" }); // { port: 80 }, true
 */
export function repair(schema: Schema, value: unknown, options?: RepairOptions): Repaired {
  const proof = prove(value, takesGuesses(options));
  let step = proof.next();
  while (!step.done) step = proof.next(explainFor("repair", schema, step.value));
  return step.value;
}

/** {@link repair} for an asynchronous schema. */
export async function repairAsync(schema: Schema, value: unknown, options?: RepairOptions): Promise<Repaired> {
  const proof = prove(value, takesGuesses(options));
  let step = proof.next();
  while (!step.done) step = proof.next(await explainDataAsync(schema, step.value));
  return step.value;
}
