import { visible } from "@expounder/values";
import { messagesOf } from "./messages.js";

/** No value could be made for a part of a schema. */
export class GeneratorError extends Error {
  override readonly name = "GeneratorError";
  /** As `overrides` takes it, such as `"orders.*.sku"`. Empty for the whole value. */
  readonly path: string;
  /** What the value had to fit. */
  readonly spec: string;

  constructor(steps: readonly string[], spec: string, cause?: unknown) {
    const path = visible(steps.join("."));
    super(
      `${messagesOf({}).noGenerator({ path, spec })}\n${messagesOf({}).supplyGenerator(path)}`,
      cause === undefined ? {} : { cause },
    );
    this.path = path;
    this.spec = spec;
  }
}
