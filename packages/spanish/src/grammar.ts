/** A count with its noun, as `[singular, plural]`. */
export function counted(count: number, [one, many]: readonly [string, string]): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function joined(texts: readonly string[], word: "y" | "o"): string {
  return texts.length < 2 ? texts.join("") : `${texts.slice(0, -1).join(", ")} ${word} ${texts.at(-1)}`;
}

export function listed(texts: readonly string[], more: number): string {
  return texts.join(", ") + (more > 0 ? ` y ${more} más` : "");
}
