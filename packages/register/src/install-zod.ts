import { checkOptions, type PrinterOptions } from "@expounder/printer";
import { keepMarks } from "./keep-marks.js";
import { schemaPrototypes, watchZod } from "./watch-zod.js";

/**
 * Makes the report the message of every error that a schema's `parse` or `parseAsync` throws. It
 * is still a `ZodError` with the same issues. Call it before any schema is made. Gives a function
 * that undoes it.
 *
 * @example
 * import * as z from "zod";
 * const uninstall = installZod(z);
 */
export function installZod(zod: { readonly string: unknown }, options: PrinterOptions = {}): () => void {
  const prototypes = schemaPrototypes(zod);
  if (prototypes.length === 0) {
    throw new TypeError('installZod() takes zod itself: import * as z from "zod", then call installZod(z).');
  }
  checkOptions(options);
  const undo = [watchZod(prototypes, { ...options }), keepMarks(zod, prototypes)];
  return () => {
    for (const step of undo) step();
  };
}
