import stringWidth from "string-width";

const NOT_ASCII = /[^ -~]/;

/** How many terminal columns a text takes. */
export function widthOf(text: string): number {
  return NOT_ASCII.test(text) ? stringWidth(text) : text.length;
}
