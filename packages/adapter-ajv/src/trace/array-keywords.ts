import { EVALUATES_MATCHES } from "@expounder/json-schema";
import { notation, reachPast } from "@expounder/model";
import { duplicateGroups, isRounded, readKey } from "@expounder/values";
import { eachMember, isAllListed } from "./members.js";
import { plainlyPasses } from "./value-keywords.js";
import { absorb, evaluatedOf, fail, keywordOf, type Outcome, tracksEvaluated, type Visit } from "./visit.js";

export function checkArray(visit: Visit, items: readonly unknown[]): void {
  const { schema, at } = visit;
  const tuple = keywordOf(visit, "prefixItems") ?? schema.items;
  const prefix: readonly unknown[] = Array.isArray(tuple) ? tuple : [];
  const restKeyword = Array.isArray(schema.items) ? "additionalItems" : "items";
  const rest = schema[restKeyword];
  for (let index = 0; index < Math.min(prefix.length, items.length); index++) {
    absorb(visit, visit.tracer.apply(prefix[index], at.child(index), visit.probing));
  }
  if (rest !== undefined) checkRest(visit, restKeyword, prefix.length);
  if (schema.contains !== undefined) checkContains(visit);
  if (tracksEvaluated(visit)) {
    const evaluated = evaluatedOf(visit);
    const coversAll = rest !== undefined || (schema.contains !== undefined && !(EVALUATES_MATCHES in schema));
    evaluated.items = Math.max(evaluated.items, coversAll ? items.length : prefix.length);
  }
  const groups = schema.uniqueItems === true ? duplicates(visit, items) : [];
  if (groups.length > 0) fail(visit, "uniqueItems", { kind: "duplicates", at, groups });
}

/** How many items are looked at: none but Ajv's suspects, in a list that is far past its limit. */
function reachIn({ schema: { maxItems }, at: { size } }: Visit): number {
  return typeof maxItems === "number" && size > reachPast(maxItems) ? 0 : size;
}

function duplicates(visit: Visit, items: readonly unknown[]): number[][] {
  const { tracer, at } = visit;
  const listed = tracer.testimony.about(at, "uniqueItems");
  // Ajv skips items of the wrong type, which are reported already.
  if (isAllListed(visit) && listed.length === 0) return [];
  const isAffordable = reachIn(visit) > 0 && tracer.budget.spendOnRun(items) && tracer.budget.spend(items.length);
  if (!isAffordable || items.some(isRounded)) {
    visit.unsure ||= items.length > 1;
    return listed.map(({ params }) => [Number(params.i), Number(params.j)].sort((a, b) => a - b));
  }
  const coerced = tracer.afterwards(at)?.value;
  return duplicateGroups(Array.isArray(coerced) && coerced.length === items.length ? coerced : items);
}

function checkRest(visit: Visit, keyword: string, from: number, contained?: Set<unknown>): void {
  const { schema, at, tracer, probing } = visit;
  const { size } = at;
  if (schema[keyword] === false && !contained?.size) {
    if (size > from) fail(visit, keyword, { kind: "size", at, bound: "max", limit: from, unit: "items" });
    return;
  }
  const rest = schema[keyword];
  const enter = (index: number): void => {
    if (index >= from && !contained?.has(index) && !plainlyPasses(visit, rest, readKey(at.value, index)))
      absorb(visit, tracer.apply(rest, at.child(index), probing));
  };
  eachMember(visit, size, Number, enter, isAllListed(visit) && rest !== false ? 0 : reachIn(visit));
}

function checkContains(visit: Visit): void {
  const { schema, at, tracer } = visit;
  const outcomes: Outcome[] = [];
  const enter = (index: number): unknown => outcomes.push(tracer.apply(schema.contains, at.child(index), true));
  eachMember(visit, at.size, Number, enter, reachIn(visit));
  const matches = outcomes.filter(({ failures }) => failures.length === 0);
  for (const match of schema[EVALUATES_MATCHES] ? matches : []) evaluatedOf(visit).keys.add(match.at.step);
  const [min, max] = [keywordOf(visit, "minContains") ?? 1, keywordOf(visit, "maxContains")];
  const isUnsure = outcomes.length < at.size || matches.some(({ unsure }) => unsure);
  const isTooMany = typeof max === "number" && matches.length > max;
  const isListed = isUnsure && tracer.testimony.about(at, "contains").length > 0;
  visit.unsure ||= isUnsure;
  if (matches.length + at.size - outcomes.length >= Number(min) && (isUnsure ? !isListed : !isTooMany)) return;
  const shape = tracer.shapeOf(schema.contains);
  const [bound, limit] = isTooMany ? (["max", max] as const) : (["min", Number(min)] as const);
  const found = isUnsure ? undefined : matches.length;
  fail(visit, "contains", { kind: "contains", at, spec: notation(shape), shapes: [shape], bound, limit, found });
}

export function checkUnevaluatedItems(visit: Visit): void {
  if (keywordOf(visit, "unevaluatedItems") === undefined) return;
  const evaluated = evaluatedOf(visit);
  checkRest(visit, "unevaluatedItems", evaluated.items, evaluated.keys);
  evaluated.items = visit.at.size;
}
