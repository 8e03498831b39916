import type { SchemaMessage } from "./defmsg.js";
import type { Problem } from "./problem.js";
import type { Shape } from "./shape/shape.js";

/** A problem that has all its facts and no words yet. The word stage takes `pending` away again. */
export type Draft = Problem & {
  pending?: {
    /** From `defmsg`. */
    readonly message?: SchemaMessage;
    /** The schemas that `spec` or `matches` describe. */
    readonly shapes?: readonly Shape[];
  };
};

/** For the stage that is still making it. */
export type Writable<T> = { -readonly [Field in keyof T]: T[Field] };
