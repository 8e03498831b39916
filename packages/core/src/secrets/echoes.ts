/** Where a secret, or a long enough start of it, stands in a text. A very short one must stand alone. */
export function occurrences(text: string, secret: string): [number, number][] {
  const start = secret.slice(0, 10);
  const isWordPart = (index: number): boolean => /[\p{L}\p{N}]/u.test(text[index] ?? "");
  const spans: [number, number][] = [];
  for (let from = text.indexOf(start); from >= 0; from = text.indexOf(start, from + start.length)) {
    let length = start.length;
    while (length < secret.length && text[from + length] === secret[length]) length++;
    if (secret.length >= 4 || !(isWordPart(from - 1) || isWordPart(from + length))) spans.push([from, from + length]);
  }
  return spans;
}
