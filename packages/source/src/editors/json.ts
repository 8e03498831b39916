import { replace } from "../text/splices.js";
import { cutFrom, putInto, removeFrom, unwrapBrackets, wrapInBrackets } from "./bracketed.js";
import type { Editor } from "./editor.js";
import { literalOf, quotedLike, type Spelling } from "./literal.js";

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** JSON5 may leave a key bare, and one that was stays so. */
function keyLike(name: string, old: string): string {
  return /^[^"']/.test(old) && /^[a-z_$][\w$]*$/i.test(name) ? name : quotedLike(name, old);
}

function spellingLike(value: string, key = ""): Spelling {
  return { string: (text) => quotedLike(text, value), pair: (name, text) => `${keyLike(name, key)}: ${text}` };
}

/** For JSON, JSONC, JSON5 and a line of JSON Lines. */
export const jsonEditor: Editor = {
  write({ text, node }, value) {
    const written = literalOf(value, spellingLike(text.charAt(node.start)));
    return written === undefined ? undefined : [replace(node, written)];
  },
  wrap: wrapInBrackets,
  unwrap: (spot) => unwrapBrackets(spot, COMMENTS, true),
  rename: ({ text, entry: { key } }, name) => [replace(key, keyLike(name, text.charAt(key.start)))],
  remove: (member) => removeFrom(member, COMMENTS),
  add(holder, name, value, before) {
    const spelling = spellingLike("", holder.text.charAt(holder.node.entries?.[0]?.key?.start ?? -1));
    const written = literalOf(value, spelling);
    if (written === undefined) return undefined;
    return putInto(holder, { above: [], body: spelling.pair(name, written), beside: "" }, { before }, COMMENTS);
  },
  move(member, holder, slot) {
    const { piece, splices } = cutFrom(member, COMMENTS);
    return putInto(holder, piece, slot, COMMENTS)?.concat(splices);
  },
};
