import { isObject, Wording, weakMemo } from "@expounder/core";
import { effectiveOptions, explanationOf, verdictOf } from "@expounder/runtime";
import { specAdapter } from "../explain/adapter.js";
import type { Node } from "../model/node.js";
import type { StandardProps } from "../model/types.js";
import { jsonSchemaOf } from "./json-schema.js";

type Props = StandardProps<unknown, unknown>;

function validate(node: Node, value: unknown): ReturnType<Props["validate"]> {
  const verdict = verdictOf(specAdapter, node, value, "validate", true);
  if (verdict.valid) return { value: verdict.output };
  const explanation = explanationOf(specAdapter, node, value, verdict);
  const wording = new Wording(explanation, effectiveOptions());
  const issues = explanation.problems.flatMap((problem) => {
    const path = problem.path.map((step) => (isObject(step) ? "{...}" : (step as PropertyKey)));
    if (problem.kind !== "missing-keys") return [{ message: wording.line(problem), path }];
    // A form shows a message beside the field that it is about.
    return problem.keys.map(({ key }) => ({ message: wording.messages.required, path: [...path, key as PropertyKey] }));
  });
  return { issues };
}

/** A spec as a Standard Schema and a Standard JSON Schema. */
export const standardProps: (node: Node) => Props = weakMemo((node: Node): Props => {
  const writer =
    (io: "input" | "output"): Props["jsonSchema"]["input"] =>
    (options) =>
      jsonSchemaOf(node, {
        io,
        target: options?.target,
        unrepresentable: options?.libraryOptions?.unrepresentable === "any" ? "any" : "throw",
      });
  return {
    version: 1,
    vendor: "expounder",
    validate: (value) => validate(node, value),
    jsonSchema: { input: writer("input"), output: writer("output") },
  };
});
