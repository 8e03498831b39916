import { cached } from "@expounder/values";
import { type Expression, type Node, type Property, parseExpressionAt, type SpreadElement } from "acorn";
import { DEEPEST } from "../limits.js";
import type { SyntaxFault } from "../messages.js";
import { duplicateFlaw, Flawed, limitFlaw, orFlaw, refuseDeepRun, syntaxFlaw } from "./flaws.js";
import { type Entry, type Flaw, type Parsed, type Range, type SourceNode, scalarNode, writeMember } from "./tree.js";

// JSON5 is a part of JavaScript, so a parser of that reads it. Nothing is run, and what is no JSON5 is refused.
const NUMBER =
  /^([-+]?)((?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][-+]?\d+)?|\.\d+(?:[eE][-+]?\d+)?|0[xX][\da-fA-F]+|Infinity|NaN)$/;
const BLANK = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;

const FAULTS: readonly (readonly [RegExp, SyntaxFault])[] = [
  [/^Unterminated string/, "unclosed-string"],
  [/^Unterminated comment/, "unclosed-comment"],
  [/number/, "bad-number"],
  [/escape/, "bad-escape"],
];

const rangeOf = ({ start, end }: Node): Range => ({ start, end });

function refuse(fault: SyntaxFault, node: Node): never {
  throw new Flawed(syntaxFlaw(fault, rangeOf(node)));
}

function afterBlanks(text: string, offset: number): number {
  BLANK.lastIndex = offset;
  BLANK.test(text);
  return BLANK.lastIndex;
}

function nameOf(member: Property | SpreadElement): string {
  if (member.type !== "Property" || member.computed || member.method || member.kind !== "init") {
    return refuse("unexpected", member);
  }
  const { key } = member;
  if (member.shorthand) return refuse("missing-colon", key);
  if (key.type === "Identifier") return key.name;
  return key.type === "Literal" && typeof key.value === "string" ? key.value : refuse("needs-double-quotes", key);
}

function build(node: Expression | SpreadElement, text: string, path: Entry["step"][], blemishes: Flaw[]): SourceNode {
  const range = rangeOf(node);
  if (node.type !== "ObjectExpression" && node.type !== "ArrayExpression") return scalarOf(node, text);
  if (path.length >= DEEPEST) throw new Flawed(limitFlaw("depth", DEEPEST, range));
  const value = node.type === "ArrayExpression" ? [] : {};
  const firstKeys = new Map<string, Range>();
  const entryOf = (step: Entry["step"], member: Expression | SpreadElement, key?: Range): Entry => {
    const child = build(member, text, [...path, step], blemishes);
    writeMember(value, step, child);
    return { step, key, node: child };
  };
  if (node.type === "ArrayExpression") {
    const gapAt = (index: number): Node => {
      const before = node.elements[index - 1];
      const start = afterBlanks(text, (before ? afterBlanks(text, before.end) : node.start) + 1);
      return { ...node, start, end: start + 1 };
    };
    const entries = node.elements.map((item, index) => entryOf(index, item ?? refuse("missing-value", gapAt(index))));
    return { ...range, value, entries };
  }
  const entries = node.properties.map((member) => {
    const [name, key] = [nameOf(member), rangeOf((member as Property).key)];
    const first = cached(firstKeys, name, () => key);
    if (first !== key) blemishes.push(duplicateFlaw([...path, name], key, first));
    return entryOf(name, (member as Property).value, key);
  });
  return { ...range, value, entries };
}

function scalarOf(node: Expression | SpreadElement, text: string): SourceNode {
  const written = text.slice(node.start, node.end);
  const [, sign, digits] = NUMBER.exec(written) ?? [];
  if (digits) return scalarNode(node, sign === "-" ? -Number(digits) : Number(digits), () => written);
  if (node.type === "Literal" && /^["'tfn]/.test(written)) return { ...rangeOf(node), value: node.value };
  if (/^(undefined|None|True|False|NULL)$/.test(written)) return refuse("not-json-value", node);
  return refuse(
    /^[-+.\d]/.test(written) ? "bad-number" : /^\p{L}/u.test(written) ? "needs-double-quotes" : "unexpected",
    node,
  );
}

/** The parser's message only sorts the error. The tokens before it tell what is open, and what is missing. */
function flawOf({ message, pos }: SyntaxError & { pos: number }, text: string, tokens: readonly Range[]): Flaw {
  if (/stack space/.test(message)) return limitFlaw("depth", DEEPEST);
  const at = (fault: SyntaxFault, start = pos): Flaw => syntaxFlaw(fault, { start, end: start + 1 });
  const named = FAULTS.find(([pattern]) => pattern.test(message));
  if (named) return at(named[1]);
  const open: number[] = [];
  const before = tokens.filter(({ start }) => start < pos);
  for (const { start } of before) {
    if (/[[{]/.test(text.charAt(start))) open.push(start);
    else if (/[\]}]/.test(text.charAt(start))) open.pop();
  }
  const [found, last, opener] = [text.charAt(pos), text.charAt(before.at(-1)?.start ?? 0), text[open.at(-1) ?? -1]];
  if (opener && (found === "" || found === (opener === "[" ? "}" : "]"))) {
    return at(opener === "[" ? "unclosed-bracket" : "unclosed-brace", open.at(-1));
  }
  if (last === ":") return at("missing-value");
  if (!opener || /[,[{]/.test(last) || !/[\w"'[{$]/.test(found)) return at("unexpected");
  return at(opener === "{" && /[,{]/.test(text.charAt(before.at(-2)?.start ?? 0)) ? "missing-colon" : "missing-comma");
}

/** Reads JSON5. It stops at the first error. */
export function parseJson5(text: string): Parsed {
  return orFlaw(() => {
    if (afterBlanks(text, 0) === text.length) throw new Flawed(syntaxFlaw("empty", { start: 0, end: 0 }));
    refuseDeepRun(text);
    const read = (onToken?: []): Expression =>
      parseExpressionAt(text, 0, { ecmaVersion: 2019, preserveParens: true, onToken });
    let expression: Expression;
    try {
      expression = read();
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const tokens: [] = [];
      try {
        read(tokens);
      } catch {
        // Tokens cost memory, so they are gathered only once they are needed.
      }
      throw new Flawed(flawOf(error as SyntaxError & { pos: number }, text, tokens));
    }
    const blemishes: Flaw[] = [];
    const root = build(expression, text, [], blemishes);
    const rest = afterBlanks(text, root.end);
    if (rest < text.length) throw new Flawed(syntaxFlaw("after-end", { start: rest, end: rest + 1 }));
    return { documents: [{ root, blemishes }], flaws: [] };
  });
}
