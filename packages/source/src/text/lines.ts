/** The offset at which the line around an offset starts. */
export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The offset of the line break after an offset, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** What stands before an offset on its line. */
export function leadOf(text: string, offset: number): string {
  return text.slice(lineStart(text, offset), offset);
}

/** The blanks that start the line around an offset. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(leadOf(text, offset))?.[0] ?? "";
}

/** A text whose later lines start with `to` instead of `from`. Empty lines stay empty. */
export function reindented(text: string, from: string, to: string): string {
  return text.replace(/\n([ \t]*)(?=[^\n])/g, (_, lead: string) => `\n${to}${lead.slice(from.length)}`);
}

/** The start of the lines right above a line that are all of some sort, such as comments. */
export function startOfRun(text: string, offset: number, isOfSort: (line: string) => boolean): number {
  let start = lineStart(text, offset);
  while (start > 0 && isOfSort(leadOf(text, start - 1))) start = lineStart(text, start - 1);
  return start;
}
