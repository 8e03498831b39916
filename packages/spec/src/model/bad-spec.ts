/** A mistake in a spec that shows only when it is run. Its message quotes no value, so it is safe to print. */
export function badSpec(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: "ERR_BAD_SPEC" });
}
