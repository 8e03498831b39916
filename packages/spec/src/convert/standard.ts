import { markedPaths, type Verdict } from "@expounder/model";
import { effectiveOptions, explanationOf, verdictOfAsync } from "@expounder/runtime";
import { isObject, type Path, weakMemo } from "@expounder/values";
import { Wording } from "@expounder/wording";
import { specAdapter } from "../explain/adapter.js";
import type { Node } from "../model/node.js";
import type { StandardProps } from "../model/types.js";
import { clarified } from "../run/user-code.js";
import { type JsonSchemaOptions, jsonSchemaOf } from "./json-schema.js";

type Props = StandardProps<unknown, unknown>;

type Result = Awaited<ReturnType<Props["validate"]>>;

function validate(node: Node, value: unknown): Result | Promise<Result> {
  try {
    const verdict = specAdapter.check(node, value, { async: false, preserve: true });
    if (verdict !== "needs-async") return resultOf(node, value, verdict as Verdict);
  } catch (error) {
    throw clarified(error);
  }
  return verdictOfAsync(specAdapter, node, value, true).then((verdict) => resultOf(node, value, verdict));
}

function resultOf(node: Node, value: unknown, verdict: Verdict): Result {
  if (verdict.valid) return { value: verdict.output };
  const explanation = explanationOf(specAdapter, node, value, verdict);
  const wording = new Wording(explanation, effectiveOptions());
  const issues = explanation.problems.flatMap((problem) => {
    // A form shows a message beside each field that it is about.
    if (problem.kind === "missing-keys")
      return problem.keys.map(({ key }) => issue(wording.messages.required, [...problem.path, key]));
    const line = wording.line(problem.kind === "predicate" ? { ...problem, also: undefined } : problem);
    return markedPaths(problem).map((path) => issue(line, path));
  });
  return { issues };
}

function issue(message: string, path: Path): { message: string; path: PropertyKey[] } {
  return { message, path: path.map((step) => (isObject(step) ? "{...}" : (step as PropertyKey))) };
}

/** A spec as a Standard Schema and a Standard JSON Schema. */
export const standardProps: (node: Node) => Props = weakMemo((node: Node): Props => {
  const writer =
    (io: "input" | "output"): Props["jsonSchema"]["input"] =>
    (options) => {
      const given = options?.libraryOptions?.unrepresentable;
      const unrepresentable =
        given === "any" || typeof given === "function" ? (given as JsonSchemaOptions["unrepresentable"]) : "throw";
      return jsonSchemaOf(node, { io, target: options?.target, unrepresentable });
    };
  return {
    version: 1,
    vendor: "expounder",
    validate: (value) => validate(node, value),
    jsonSchema: { input: writer("input"), output: writer("output") },
  };
});
