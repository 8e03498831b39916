import { annotation } from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { adapterFor, explainData, render, type Schema, shapeOf } from "@expounder/runtime";
import { visible } from "@expounder/values";
import { expect } from "vitest";
import { type ConformMatchers, toConform, toConformAsync } from "./matchers.js";

declare module "vitest" {
  // Vitest 4 and 5 differ in these interfaces' type parameters, so none is named. An asymmetric
  // matcher stands in for a value of any type.
  // biome-ignore lint/suspicious/noExplicitAny: as Vitest's own asymmetric matchers do
  interface Matchers extends ConformMatchers<any> {}
  // biome-ignore lint/suspicious/noExplicitAny: as above
  interface AsymmetricMatchersContaining extends Pick<ConformMatchers<any>, "toConform"> {}
}

/** What Vitest makes of `expect.toConform(schema, options)`. */
interface Asymmetric {
  sample: [Schema, PrinterOptions?];
  inverse: boolean;
  /** A function, which survives the copy that Vitest makes for a diff. */
  report?: () => string;
  asymmetricMatch(value: unknown): boolean;
  toAsymmetricMatcher(): string;
}

/** Vitest would print the schema's internals in a diff. This prints its name and the latest problems. */
function describeInDiffs(prototype: Asymmetric): void {
  prototype.asymmetricMatch = function (this: Asymmetric, value) {
    const [schema, options] = this.sample;
    const explanation = explainData(schema, value);
    this.report = explanation && (() => render(explanation, { ...options, layout: "compact", theme: "none" }));
    return this.inverse === (explanation !== undefined);
  };
  prototype.toAsymmetricMatcher = function (this: Asymmetric) {
    const [schema, options] = this.sample;
    const shape = shapeOf(adapterFor(schema), schema);
    const name = visible(options?.label ?? (shape && annotation(shape, "name")) ?? "schema");
    const problems = this.inverse ? undefined : this.report?.().trimEnd().replaceAll("\n", " | ");
    return `${this.inverse ? "not." : ""}toConform<${problems ?? name}>`;
  };
}

expect.extend({ toConform, toConformAsync });
describeInDiffs(Object.getPrototypeOf(expect.toConform(undefined as never)));
