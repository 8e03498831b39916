import type { Path } from "@expounder/values";

/** One change to a value: JSON Patch, with paths as lists. */
export type Edit =
  | { readonly op: "add" | "replace"; readonly path: Path; readonly value: unknown }
  | { readonly op: "remove"; readonly path: Path }
  | { readonly op: "move"; readonly from: Path; readonly path: Path };

/** A way to mend one problem. */
export interface Fix {
  /** Which slip it mends, such as `"spelling"`. Later releases may add kinds. */
  readonly kind: string;
  /** One line, such as "did you mean 3, without the quotes?". */
  readonly message: string;
  /** It loses nothing that was written and invents nothing, and no other fix is as likely. Any other is a guess. */
  readonly safe: boolean;
  /** To be made in their order. They hold real values, like a problem's `value`. Mere advice has none. */
  readonly edits: readonly Edit[];
}
