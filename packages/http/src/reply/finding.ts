import type { Explanation } from "@expounder/model";
import type { Path } from "@expounder/values";
import type { Location } from "../contract/parts.js";
import type { Messages } from "../messages.js";

/** What a schema found in one part of a request or response. */
export interface Explained {
  readonly kind: "explained";
  readonly in: Location;
  readonly explanation: Explanation;
}

/** A fault that no schema got to see, such as malformed JSON. */
export interface Notice {
  readonly kind: "notice";
  readonly status: 400 | 413 | 415;
  readonly in: Location;
  readonly path: Path;
  readonly say: (messages: Messages) => string;
}

export type Finding = Explained | Notice;
