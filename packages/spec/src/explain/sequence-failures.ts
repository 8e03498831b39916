import { secretKeysOf } from "@expounder/mask";
import { certainParts, constantsOf, type Failure, type NextItem, storedMessage } from "@expounder/model";
import { isObject, isWithin, type Path, type Place, readKey, uniqueBy } from "@expounder/values";
import type { Item, Program } from "../model/node.js";
import { type FormOf, INVALID, type Node } from "../model/node.js";
import { bare } from "../model/structure.js";
import { withLog } from "../run/waiting.js";
import { passes, walk } from "../run/walk.js";
import { assemble } from "../sequence/assemble.js";
import { readerOf } from "../sequence/match.js";
import { type Cursor, parse } from "../sequence/parse.js";
import { accepts, advance, type Fits, programOf, scan, statesFrom } from "../sequence/program.js";
import type { Explain, Search } from "./explain.js";
import { shapeOf } from "./shapes.js";
import { userFault } from "./user-faults.js";

const ANYTHING: Fits = () => true;

/** Reads on past a wrong element as if it had been right, so that each wrong one is found. */
export function sequenceFailures(node: Node, at: Place, { explain, budget }: Search): Failure[] {
  if (!Array.isArray(at.value)) return [{ kind: "type", at, expected: ["array"] }];
  const program = programOf(node);
  const { size } = at;
  const fits: Fits = (part, index) => walk(part, readKey(at.value, index), "check") !== INVALID;
  const failures: Failure[] = [];
  let [states, index] = [statesFrom(program, [0]), 0];
  for (; index < size; index++) {
    const items = itemsAt(program, states);
    if (items.length === 0) break;
    const next = advance(program, states, index, fits);
    const assumed = next.length > 0 ? next : advance(program, states, index, ANYTHING);
    if (next.length === 0) {
      if (failures.length > 0 && !budget.takesMore()) return failures;
      budget.count();
      const isShifted = failures.length === 0 && !scan(program, size, fits, index + 1, assumed);
      const shift = isShifted ? shiftFailure(program, states, at, index, fits) : undefined;
      if (shift) return [shift];
      failures.push(elementFailure(items, at.child(index), explain));
    }
    states = assumed;
  }
  if (index < size) failures.push({ kind: "extra-items", at: at.child(index), count: size - index });
  else if (!accepts(program, states)) failures.push({ kind: "missing-items", at, next: nextItems(program, states) });
  if (failures.length === 0) return constraintFailures(node, at, fits, explain);
  return failures;
}

/** One element too few or too many shifts all those after it, and is still one mistake. */
function shiftFailure(
  program: Program,
  states: readonly number[],
  list: Place,
  index: number,
  fits: Fits,
): Failure | undefined {
  const at = list.child(index);
  const mends = (state: number): boolean =>
    program.code[state]?.op === "item" && scan(program, list.size, fits, index, statesFrom(program, [state + 1]));
  const next = itemsAt(program, states.filter(mends)).map(nextItem);
  if (next.length > 0) return { kind: "missing-items", at, next, before: true };
  return scan(program, list.size, fits, index + 1, states) ? { kind: "extra-items", at, count: 1 } : undefined;
}

function itemsAt({ code }: Program, states: readonly number[]): Item[] {
  return states.map((state) => code[state]).filter((instruction) => instruction?.op === "item");
}

function elementFailure(items: readonly Item[], at: Place, explain: Explain): Failure {
  const branches = uniqueBy(items, ({ node }) => node).map(({ node, label, within }) => ({
    shape: shapeOf(node),
    failures: within.reduceRight<Failure[]>(
      (failures, named) => [{ kind: "all-of", at: at.parent ?? at, failures, shape: shapeOf(named) }],
      [{ kind: "all-of", at, label, failures: explain(node, at) }],
    ),
  }));
  // What the branches ask is merged, and then only a label that they share still holds.
  const label = items.every((item) => item.label === items[0]?.label) ? items[0]?.label : undefined;
  return { kind: "all-of", at, label, failures: [{ kind: "any-of", at, branches }] };
}

/** The elements that bring the end nearest. Those that could be left out are not what is missing. */
function nextItems(program: Program, states: readonly number[]): NextItem[] {
  const distance = (state: number): number => {
    let [ahead, steps] = [statesFrom(program, [state + 1]), 0];
    for (; !accepts(program, ahead) && steps < program.code.length; steps++)
      ahead = advance(program, ahead, 0, ANYTHING);
    return steps;
  };
  const isNeeded = (state: number): boolean => {
    const after = statesFrom(program, [state + 1]);
    return !states.some((other) => other !== state && after.includes(other) && distance(other) < distance(state));
  };
  return itemsAt(program, states.filter(isNeeded)).map(nextItem);
}

function nextItem({ node, name }: Item): NextItem {
  return { name, ...expectation(node) };
}

function expectation(node: Node): NextItem {
  const stored = certainParts(shapeOf(node))
    .map(storedMessage)
    .find((message) => message !== undefined);
  if (typeof stored === "string") return { custom: stored };
  const { form } = bare(node);
  if (form.op === "pred" && !form.check.instanceOf) {
    const { name, message } = form.check;
    return { expected: { kind: "predicate", name }, custom: typeof message === "string" ? message : undefined };
  }
  const shape = shapeOf(node);
  const allowed = constantsOf(shape);
  if (allowed) return { expected: { kind: "one-of", allowed } };
  const parts = certainParts(shape);
  const format = parts.flatMap((part) => part.rules ?? []).find((rule) => rule.kind === "format");
  const types = parts.find((part) => part.types)?.types;
  return format ? { expected: format } : types ? { expected: { kind: "type", expected: types } } : {};
}

/** Every element fits, so a constraint is at fault: those that the most preferred match breaks. */
function constraintFailures(node: Node, at: Place, fits: Fits, explain: Explain): Failure[] {
  const items = at.value as unknown[];
  const choices = parse(programOf(node), items.length, fits) ?? [];
  const failures: Failure[] = [];
  let lastFailed = -1;

  const onRun = (form: FormOf<"constrain">, run: unknown, start: Cursor, end: number): void => {
    const check =
      lastFailed >= start.index ? undefined : form.checks.find((part) => !withLog(undefined, () => passes(part, run)));
    if (!check) return;
    lastFailed = end - 1;
    const whole = end - start.index === items.length || end === start.index ? at : at.child(start.index);
    const inner = bare(check).form;
    if (inner.op !== "pred") return void failures.push(...explain(check, whole.becoming(run)));
    const labelled: { at: Place; label: string }[] = [];
    const locate = (path: Path): Place => {
      let found = assemble(form.node, { ...start }, { choices, element: (_, index) => index });
      let depth = 0;
      for (; depth < path.length && isObject(found); depth++) found = found[path[depth] as string];
      if (typeof found !== "number") return whole;
      const label = path[depth - 1];
      if (typeof label === "string" && label !== "value") labelled.push({ at: at.child(found), label });
      return at.child(found).at(path.slice(depth));
    };
    // A secret is known by its place in the list, which the conformed form has lost.
    const seen = secretKeysOf(shapeOf(form.node)).size > 0 || end === start.index ? whole : whole.becoming(run);
    const found = userFault(inner.check, run, locate);
    const fault = inner.check.at === undefined ? { ...found, at: seen } : found;
    const scope: Failure = { kind: "all-of", at: fault.at, failures: [fault], shape: shapeOf(check) };
    const element = labelled.find((part) => isWithin(fault.at, part.at));
    failures.push(element ? { kind: "all-of", ...element, failures: [scope] } : scope);
  };
  const element = readerOf(items, (part, item) => walk(part, item, "tagged"));
  assemble(node, { index: 0, choice: 0 }, { choices, element, onRun });
  return failures;
}
