import { cached, keyText, literal, mergeTypeNames, shorten, visible, weakMemo } from "@expounder/values";
import { messageChanges, storedMessage } from "../defmsg.js";
import type { Rule } from "../facts.js";
import { annotation, certainParts, constantsOf, fieldShape } from "./navigate.js";
import type { Shape } from "./shape.js";

export interface NotationOptions {
  /** The most characters to use. Default: 60. */
  readonly width?: number;
  /** What stands between alternatives. Default: `|`. */
  readonly or?: string;
  /** Adds the author's messages and unnamed checks, for the value itself. Default: `false`. */
  readonly isWhole?: boolean;
}

interface Detail {
  /** How many more levels of containers to open. */
  readonly depth: number;
  /** How many keys or items to list. */
  readonly breadth: number;
  readonly branches: number;
  readonly or: string;
  /** The depth at which the whole rule is written. */
  readonly wholeAt: number | false;
  /** The shapes being written, to stop at recursion. */
  readonly open: readonly Shape[];
}

/** From the most detail to the least. Alternatives outlast keys, since the first key of each tells them apart. */
const LEVELS: readonly (readonly [depth: number, breadth: number, branches?: number])[] = [
  [3, 20],
  [2, 20],
  ...[20, 12, 9, 6, 5, 4, 3, 2].map((breadth) => [1, breadth] as const),
  [1, 1, 3],
  [1, 1, 2],
  [1, 1],
  [0, 3],
];

/** A shape in a notation close to TypeScript's, with as much detail as fits. */
export function notation(shape: Shape, { width = 60, or = "|", isWhole = false }: NotationOptions = {}): string {
  const known = written(shape);
  if (known.size >= MOST_REMEMBERED) known.clear();
  return cached(known, `${width} ${or} ${isWhole && messageChanges()}`, () => fit(shape, width, or, isWhole));
}

// Finding the level that fits writes a large schema many times over.
const written = weakMemo((_: Shape) => new Map<string, string>());
const MOST_REMEMBERED = 8;

function fit(shape: Shape, width: number, or: string, isWhole: boolean): string {
  let text = "";
  for (const [depth, breadth, branches = breadth] of LEVELS) {
    text = write(shape, { depth, breadth, branches, or, wholeAt: isWhole && depth, open: [] }, width);
    if (text.length <= width) break;
  }
  return shorten(text, width);
}

function write(shape: Shape, detail: Detail, width: number): string {
  return listed(options(shape, detail, width), detail.branches, ` ${detail.or} `);
}

function listed(texts: readonly string[], breadth: number, separator: string): string {
  return (texts.length > breadth ? [...texts.slice(0, breadth), "..."] : texts).join(separator);
}

/** Writes items until the line is too long anyway, so that a huge schema costs no more than a small one. */
function writeSome<T>(items: readonly T[], width: number, writeOne: (item: T) => string[]): string[] {
  const texts = new Set<string>();
  let length = 0;
  for (const item of items.slice(0, 40)) {
    for (const text of writeOne(item)) {
      if (!texts.has(text)) length += text.length;
      texts.add(text);
    }
    if (length > width) return items.at(-1) === item ? [...texts] : [...texts, "..."];
  }
  return [...texts];
}

function options(shape: Shape, detail: Detail, width: number): string[] {
  const texts = forms(shape, detail, width);
  if (detail.depth !== detail.wholeAt) return texts;
  const text = listed(texts, detail.branches, ` ${detail.or} `);
  const checks = checksOf(certainParts(shape), width)
    .filter((check) => !text.includes(check))
    .join(", ");
  if (!checks) return texts;
  if (texts.length > 1) return [`(${text}) (${checks})`];
  return [text.endsWith(")") ? `${text.slice(0, -1)}, ${checks})` : `${text} (${checks})`];
}

/** What a value has to keep beyond its form: the author's message, or else each check. */
function checksOf(parts: readonly Shape[], width: number): string[] {
  const message = parts.map(storedMessage).find((stored) => typeof stored === "string");
  const checks = parts.flatMap(({ checkMessage, checkName, output }) => {
    const then = output && notation(output(), { width });
    return [checkMessage ?? checkName ?? [], then && then !== "any" ? `then ${then}` : []].flat();
  });
  return (message ? [message] : checks).map((check) => visible(shorten(check.replace(/\s+/g, " "), 120)));
}

function forms(shape: Shape, outer: Detail, width: number): string[] {
  const parts = certainParts(shape);
  const name = annotation(shape, "name");
  if (outer.open.length > 8 || outer.open.some((open) => open !== shape && parts.includes(open) && open.name)) {
    return [visible(name ?? "...")];
  }
  if (outer.open.includes(shape)) return [visible(name ?? "...")];
  const constants = constantsOf(shape);
  if (constants?.length) return writeSome(constants, width, (value) => [literal(value, 40)]);

  const detail = { ...outer, open: [...outer.open, ...parts] };
  const own = parts.find((part) => part.notation);
  const inner = { ...detail, depth: Math.max(0, detail.depth - 1) };
  if (own?.notation) {
    const text = own.notation((member) => write(member, inner, width), ` ${detail.or} `);
    // An array's own notation says its length.
    return [withRules(text, own.types?.[0] === "array" ? parts.filter((part) => part !== own) : parts)];
  }
  const types = typesOf(parts);
  const union = parts.find((part) => part.unions?.length)?.unions?.[0];
  const hasOwnForm = parts.some((part) => part.fields?.size || part.items || part.prefix || part.rules?.length);
  if (union && !hasOwnForm) {
    const branches = writeSome(union, width, (branch) => options(branch(), detail, width));
    if (!types || !branches.includes("any")) return branches;
  }
  if (!types) return [withRules("any", parts)];
  if (types.length === 0) return ["never"];
  return types.map((type) => {
    if (type === "object") return objectText(shape, detail, width);
    if (type === "array") return withRules(arrayText(parts, detail, width), parts);
    return type === "null" || type === "boolean" ? type : withRules(visible(type), parts);
  });
}

function typesOf(parts: readonly Shape[]): string[] | undefined {
  const stated = parts.flatMap((part) => (part.types ? [part.types] : []));
  if (stated.length > 0) return mergeTypeNames(stated.reduce((a, b) => (b.length < a.length ? b : a)));
  if (parts.some((part) => part.fields?.size || part.required?.length || part.rest)) return ["object"];
  if (parts.some((part) => part.items || part.prefix)) return ["array"];
  const rule = parts.find((part) => part.rules?.length)?.rules?.[0];
  if (!rule) return undefined;
  if (rule.kind === "size" && rule.unit !== "characters") return [rule.unit === "keys" ? "object" : "array"];
  return [rule.kind === "range" || rule.kind === "multiple-of" ? "number" : "string"];
}

function objectText(shape: Shape, detail: Detail, width: number): string {
  const parts = certainParts(shape);
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const keys = [...new Set([...required, ...parts.flatMap((part) => [...(part.fields?.keys() ?? [])])])];
  const inner = { ...detail, depth: detail.depth - 1 };
  if (detail.depth === 0) return "object";
  if (keys.length === 0) {
    const rest = parts.find((part) => part.rest)?.rest;
    const values = rest ? write(rest(), inner, width) : "any";
    return values === "any" ? "object" : `{ [key]: ${values} }`;
  }
  const fields = writeSome(keys, width, (key) => {
    const field = fieldShape(shape, key);
    const label = `${keyText(key)}${required.has(key) ? "" : "?"}`;
    return [field ? `${label}: ${write(field, inner, width)}` : label];
  });
  return `{ ${listed(fields, detail.breadth, ", ")} }`;
}

function arrayText(parts: readonly Shape[], detail: Detail, width: number): string {
  const prefix = parts.find((part) => part.prefix)?.prefix;
  const items = parts.find((part) => part.items)?.items;
  if (prefix) {
    const inner = { ...detail, depth: Math.max(0, detail.depth - 1) };
    const slots = prefix.slice(0, detail.breadth).map((slot) => write(slot(), inner, width));
    return `[${[...slots, ...(items || slots.length < prefix.length ? ["..."] : [])].join(", ")}]`;
  }
  const texts = items ? options(items(), detail, width) : ["any"];
  const text = listed(texts, detail.branches, ` ${detail.or} `);
  if (text === "any") return "array";
  return texts.length > 1 || text.endsWith(")") ? `(${text})[]` : `${text}[]`;
}

function withRules(text: string, parts: readonly Shape[]): string {
  const rules = parts.flatMap((part) => part.rules ?? []);
  // A format says in a word what its pattern says in a hundred characters.
  const named = rules.some((rule) => rule.kind === "format");
  const order = (rule: Rule): number => ("bound" in rule ? (rule.bound === "max" ? 2 : 1) : 0);
  const texts = rules
    .filter((rule) => !(named && rule.kind === "pattern"))
    .sort((a, b) => order(a) - order(b) || a.kind.localeCompare(b.kind))
    .map(ruleText);
  for (const { checkName } of parts) if (checkName && /^[\w$]+$/.test(checkName)) texts.push(checkName);
  return texts.length > 0 ? `${text} (${[...new Set(texts)].join(", ")})` : text;
}

function ruleText(rule: Rule): string {
  switch (rule.kind) {
    case "range":
      return `${rule.bound === "min" ? ">" : "<"}${rule.inclusive ? "=" : ""} ${literal(rule.limit)}`;
    case "size":
      return `length ${{ min: ">=", max: "<=", exact: "=" }[rule.bound]} ${rule.limit}`;
    case "multiple-of":
      return `step ${rule.divisor}`;
    case "format":
      return visible(rule.format);
    case "pattern":
      return patternText(rule, 200);
    case "substring":
      return `${rule.position === "start" ? "" : "..."}${literal(rule.text)}${rule.position === "end" ? "" : "..."}`;
  }
}

/** A pattern between slashes. A `/` is escaped as in JavaScript, also where JSON Schema has left it bare. */
export function patternText({ pattern, flags = "" }: { pattern: string; flags?: string }, limit: number): string {
  const source = pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\//gs, (part) => (part === "/" ? "\\/" : part));
  return `/${visible(shorten(source, limit))}/${flags.replace(/[^ims]/g, "")}`;
}
