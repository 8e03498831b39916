import { sharedState } from "@expounder/values";
import type { Memo, Node } from "./node.js";

const clock = sharedState("spec-clock", () => ({ version: 0 }));

export function blankMemo(): Memo {
  const { version } = clock;
  return { version, calls: 0, compiled: undefined, traits: undefined, shape: undefined, program: undefined };
}

export function memoOf(node: Node): Memo {
  if (node.memo.version !== clock.version) node.memo = blankMemo();
  return node.memo;
}

/** Specs do not know who refers to them, so a redefinition makes every spec work itself out again. */
export function forgetMemos(): void {
  clock.version++;
}
