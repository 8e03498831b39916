import { printParseErrorCode, visit } from "jsonc-parser";
import { DEEPEST, MOST_VALUES } from "../limits.js";
import type { SyntaxFault } from "../messages.js";
import { duplicateFlaw, Flawed, limitFlaw, orFlaw, syntaxFlaw } from "./flaws.js";
import { type Entry, type Flaw, type Parsed, type Range, type SourceNode, scalarNode, writeMember } from "./tree.js";

const FAULTS: Readonly<Record<string, SyntaxFault>> = {
  InvalidNumberFormat: "bad-number",
  UnexpectedEndOfNumber: "bad-number",
  PropertyNameExpected: "missing-key",
  ValueExpected: "missing-value",
  ColonExpected: "missing-colon",
  CommaExpected: "missing-comma",
  EndOfFileExpected: "after-end",
  InvalidCommentToken: "comment",
  UnexpectedEndOfComment: "unclosed-comment",
  UnexpectedEndOfString: "unclosed-string",
  InvalidUnicode: "bad-escape",
  InvalidEscapeCharacter: "bad-escape",
  InvalidCharacter: "control-character",
};

/** A container that is still being read. */
interface Open {
  readonly start: number;
  readonly value: unknown[] | Record<string, unknown>;
  readonly entries: Entry[];
  readonly firstKeys: Map<string, Range> | undefined;
  step: string | number;
  key?: Range;
}

function flawAt(text: string, name: string, range: Range, open: Open | undefined, comma: number): Flaw {
  const token = text.slice(range.start, range.start + 1);
  const isAfterComma = comma >= 0 && text.slice(comma + 1, range.start).trim() === "";
  const isClosing = token === "}" || token === "]";
  if (isAfterComma && isClosing) return syntaxFlaw("trailing-comma", { start: comma, end: comma + 1 });
  if (token === "" && !open) return syntaxFlaw("empty", { start: 0, end: 0 });
  // A key turns up inside a list that was never closed.
  const isOverrun = token === ":" && Array.isArray(open?.value) && text.split("[").length > text.split("]").length;
  if (open && (token === "" || isOverrun || (isClosing && (token === "]") !== Array.isArray(open.value)))) {
    const fault = Array.isArray(open.value) ? "unclosed-bracket" : "unclosed-brace";
    return syntaxFlaw(fault, { start: open.start, end: open.start + 1 });
  }
  if (/^0\d$/.test(text.slice(Math.max(0, range.start - 1), range.start + 1))) {
    return syntaxFlaw("bad-number", { start: range.start - 1, end: range.end });
  }
  if (name === "EndOfFileExpected" && /[{[]/.test(token)) return syntaxFlaw("second-value", range);
  if (/^(NaN|Infinity|undefined|None|True|False|NULL)$/.test(text.slice(range.start, range.end))) {
    return syntaxFlaw("not-json-value", range);
  }
  if (name !== "InvalidSymbol") return syntaxFlaw(FAULTS[name] ?? "unexpected", range);
  return syntaxFlaw(/[\p{L}_$'“”‘’]/u.test(token) ? "needs-double-quotes" : "unexpected", range);
}

/** Reads JSON, or JSONC if `isLenient`. It stops at the first error, since the others tend to follow from it. */
export function parseJson(text: string, isLenient: boolean): Parsed {
  const stack: Open[] = [];
  const blemishes: Flaw[] = [];
  let root: SourceNode | undefined;
  let [count, comma] = [0, -1];

  const add = (node: SourceNode): void => {
    if (++count > MOST_VALUES) throw new Flawed(limitFlaw("values", MOST_VALUES));
    const parent = stack.at(-1);
    if (!parent) {
      root = node;
      return;
    }
    parent.entries.push({ step: parent.step, key: parent.key, node });
    writeMember(parent.value, parent.step, node);
    if (Array.isArray(parent.value)) parent.step = parent.value.length;
  };
  const begin = (start: number, value: Open["value"]): void => {
    if (stack.length >= DEEPEST) throw new Flawed(limitFlaw("depth", DEEPEST, { start, end: start + 1 }));
    stack.push({ start, value, entries: [], step: 0, firstKeys: Array.isArray(value) ? undefined : new Map() });
  };
  const end = (offset: number): void => {
    const { start, value, entries } = stack.at(-1) as Open;
    // The parser closes what is open at the end of the text, and only then says that it was unclosed.
    if (offset >= text.length) throw new Flawed(flawAt(text, "", { start: offset, end: offset }, stack.at(-1), comma));
    stack.pop();
    add({ start, end: offset + 1, value, entries });
  };
  const onObjectProperty = (name: string, start: number, length: number): void => {
    const parent = stack.at(-1) as Open;
    const key = { start, end: start + length };
    const first = parent.firstKeys?.get(name);
    [parent.step, parent.key] = [name, key];
    const pathHere = (): unknown[] => stack.map(({ step }) => step);
    if (first) blemishes.push(duplicateFlaw(pathHere(), key, first));
    else parent.firstKeys?.set(name, key);
  };

  return orFlaw(() => {
    visit(
      text,
      {
        onObjectBegin: (offset) => begin(offset, {}),
        onArrayBegin: (offset) => begin(offset, []),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty,
        onLiteralValue: (value: unknown, start, length) =>
          add(scalarNode({ start, end: start + length }, value, () => text.slice(start, start + length))),
        onSeparator: (character, offset) => {
          if (character === ",") comma = offset;
        },
        onError: (code, start, length) => {
          const range = { start, end: start + length };
          throw new Flawed(flawAt(text, printParseErrorCode(code), range, stack.at(-1), comma));
        },
      },
      { disallowComments: !isLenient, allowTrailingComma: isLenient },
    );
    return { documents: [{ root: root as SourceNode, blemishes }], flaws: [] };
  });
}
