import { REDACTED } from "@expounder/mask";
import { type Context, type Line, type Role, type Span, widthOf, withCarets } from "@expounder/printer";
import { overlaps, visible } from "@expounder/values";
import type { Range } from "../syntax/tree.js";
import type { SourceText } from "../text/source-text.js";
import type { Secrets } from "./secrets.js";

/** What a frame shows: the fault, the line before it, and the lines of what is `related`. */
export interface Framed {
  readonly source: SourceText;
  readonly secrets: Secrets;
  readonly fault: Range;
  readonly related: readonly Range[];
}

const TAB = "    ";
const ELLIPSIS = "...";
const NARROWEST = 30;
/** How much of a minified line is looked at, on either side of the fault. */
const REACH = 2000;
/** How many blank and comment lines are passed in search of the line before. */
const MOST_PASSED = 5;

/** One character of a line, or one secret. */
interface Cell extends Range {
  readonly text: string;
}

function cellsOf(text: string, region: Range, hidden: readonly Range[]): Cell[] {
  const masks = hidden.filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start);
  const cells: Cell[] = [];
  let [next, hiddenUntil, isIndent] = [0, 0, true];
  for (let start = region.start; start < region.end; ) {
    for (; (masks[next]?.start ?? Number.POSITIVE_INFINITY) <= start; next++) {
      hiddenUntil = Math.max(hiddenUntil, (masks[next] as Range).end);
    }
    const character = String.fromCodePoint(text.codePointAt(start) as number);
    isIndent &&= character === " " || character === "\t";
    const isHidden = start < hiddenUntil && !isIndent;
    const end = isHidden ? Math.min(hiddenUntil, region.end) : start + character.length;
    const last = cells.at(-1);
    if (isHidden && last?.text === REDACTED) cells[cells.length - 1] = { ...last, end };
    else {
      // Whether a bracket starts a CI command depends on what stands before it.
      const isCommand = character === "[" && visible(text.slice(Math.max(0, start - 12), end)).at(-1) !== "[";
      const shown = character === "\t" ? TAB : isCommand ? "\\u005b" : visible(character);
      cells.push({ start, end, text: isHidden ? REDACTED : shown });
    }
    start = end;
  }
  return cells;
}

/** The cells that fit `room` columns, around those of `focus`. */
function trimmed(cells: readonly Cell[], focus: Range, room: number): readonly Cell[] {
  const widths = cells.map(({ text }) => widthOf(text));
  if (widths.reduce((sum, width) => sum + width, 0) <= room) return cells;
  const found = cells.findIndex(({ end }) => end > focus.start);
  let from = found < 0 ? cells.length : found;
  let [to, left] = [from, room - 2 * ELLIPSIS.length];
  const growRight = (until: number, spare: number): void => {
    for (; (cells[to]?.start ?? until) < until && left - (widths[to] as number) >= spare; to++) left -= widths[to] ?? 0;
  };
  const growLeft = (spare: number): void => {
    for (; from > 0 && left - (widths[from - 1] as number) >= spare; from--) left -= widths[from - 1] ?? 0;
  };
  growRight(focus.end, Math.floor(left / 3));
  growLeft(Math.floor(left / 4));
  growRight(Number.POSITIVE_INFINITY, 0);
  growLeft(0);
  return cells.slice(from, to);
}

function spansOf({ source, secrets }: Framed, line: Range, focus: Range, room: number, fault?: Range): Span[] {
  const reach = Math.max(REACH, room);
  const region = { start: Math.max(line.start, focus.start - reach), end: Math.min(line.end, focus.start + reach) };
  const cells = trimmed(cellsOf(source.text, region, secrets.within(region)), focus, room);
  const spans: { text: string; role?: Role }[] = [];
  const add = (text: string, role: Role | undefined): void => {
    const last = spans.at(-1);
    if (last && last.role === role) last.text += text;
    else spans.push({ text, role });
  };
  if ((cells[0]?.start ?? line.start) > line.start) add(ELLIPSIS, "context");
  for (const cell of cells) add(cell.text, !fault ? "context" : overlaps(cell, fault) ? "fault" : undefined);
  if ((cells.at(-1)?.end ?? line.end) < line.end) add(ELLIPSIS, "context");
  // What is missing at the end of a line has no text to mark.
  if (fault && !spans.some(({ role }) => role === "fault")) add("", "fault");
  return spans;
}

function lineBefore({ source, secrets }: Framed, number: number): number | undefined {
  for (let before = number - 1; before >= number - 1 - MOST_PASSED; before--) {
    const line = source.line(before);
    if (line && secrets.isContext(line)) return before;
  }
  return undefined;
}

/** The user's own text around a fault, with line numbers and carets, and with secrets masked. */
export function frame(framed: Framed, { width, glyphs }: Pick<Context, "width" | "glyphs">): Line[] {
  const { source, fault, related } = framed;
  const faultLine = source.position(fault.start).line;
  const focuses = new Map<number, Range | undefined>();
  const before = lineBefore(framed, faultLine);
  if (before !== undefined) focuses.set(before, undefined);
  for (const range of related) focuses.set(source.position(range.start).line, range);
  const marked = { start: fault.start, end: Math.max(fault.end, fault.start + 1) };
  focuses.set(faultLine, marked);

  const numbers = [...focuses.keys()].sort((a, b) => a - b);
  const digits = Math.max(4, String(numbers.at(-1)).length + 2);
  const gutter = (label: string): Span => ({ text: `${label.padStart(digits)} |`, role: "context" });
  const room = Math.max(NARROWEST, width - digits - 3);
  return numbers.flatMap((number, index) => {
    const line = source.line(number) as Range;
    const isFault = number === faultLine;
    const focus = focuses.get(number) ?? { start: line.start, end: line.start };
    const spans = spansOf(framed, line, focus, room, isFault ? marked : undefined);
    const gap =
      index > 0 && numbers[index - 1] !== number - 1 ? [[{ ...gutter(""), text: ":".padStart(digits + 2) }]] : [];
    const [text = [], carets] = withCarets([spans], glyphs.caret);
    const row = (label: string, content: Line): Line =>
      content.some((span) => span.text !== "") ? [gutter(label), { text: " " }, ...content] : [gutter(label)];
    return [...gap, row(String(number), text), ...(carets ? [row("", carets)] : [])];
  });
}
