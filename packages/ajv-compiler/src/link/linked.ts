import type { Path } from "@expounder/values";
import type { Copy } from "./dialect.js";
import type { Located } from "./registry.js";

/** The key of the root under which the annex stands. */
export const ANNEX = "$linked";

/** A reference that leads nowhere. `uri` is the document that it needs, unless that is known and lacks the place. */
export interface Missing {
  readonly written: string;
  readonly uri: string | undefined;
  readonly document: string;
  readonly path: Path;
}

/** A schema and all that it reaches, as one document in one dialect, in which each reference is a pointer. */
export interface Linked {
  readonly root: Copy;
  /** The schemas that no definition of the root holds. Pointers lead into it, and more may be added. */
  readonly annex: unknown[];
  /** The schema that each pointer leads to. */
  readonly targets: ReadonlyMap<string, Copy | boolean>;
  /** Where each copy was written. */
  readonly origins: ReadonlyMap<Copy, Located>;
  readonly missing: readonly Missing[];
  /** It has keywords from 2019-09 or later. */
  readonly isRecent: boolean;
  /** It has something that Ajv would misjudge or refuse as it was written. */
  readonly isMended: boolean;
}
