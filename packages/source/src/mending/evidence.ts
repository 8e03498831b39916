import { subjectAt } from "@expounder/model";
import { groupBy, Place, weakMemo } from "@expounder/values";
import { shapeFor } from "../check/judgement.js";
import type { SourceNode } from "../syntax/tree.js";
import { leadOf } from "../text/lines.js";
import type { Reading } from "./reading.js";

/** What speaks for one reading of a text against another, where the schema accepts both. */
export interface Evidence {
  /** The keys that the schema names where they stand. */
  readonly named: number;
  /** What is allowed but seldom meant: a key with nothing under it, and plain text that runs over several lines. */
  readonly oddities: number;
  /** How many widths of indentation the text has. An odd one counts twice. */
  readonly unevenness: number;
  /** How many blocks are indented otherwise than most of their kind, and a little for each that is not by two spaces. */
  readonly quirks: number;
}

function quirksOf(steps: readonly number[]): number {
  const most = Math.max(0, ...[...groupBy(steps, (step) => step).values()].map(({ length }) => length));
  return steps.length - most + steps.filter((step) => step !== 2).length / (steps.length + 1);
}

export const evidenceOf = weakMemo(({ text, parsed, judgements }: Reading): Evidence => {
  let [named, oddities] = [0, 0];
  const [ofLists, ofMappings] = [[] as number[], [] as number[]];
  let isIndented = false;
  for (const [index, { root }] of parsed.documents.entries()) {
    const { root: top, stopAt } = subjectAt(new Place(root.value), shapeFor(judgements[index]?.schema));
    const visit = (node: SourceNode, place: Place): void => {
      const isPlain = !node.entries && !/["'|>]/.test(text.charAt(node.start));
      const written = isPlain ? text.slice(node.start, node.end) : " ";
      if (written === "" || written.includes("\n")) oddities += /\n\s*- /.test(written) ? 2 : 1;
      for (const { step, key, node: member, alias } of node.entries ?? []) {
        if (alias) continue;
        const child = place.child(step);
        if (key && stopAt(place).parts.some(({ fields }) => fields?.has(step))) named++;
        if (key && member.isBlock)
          (Array.isArray(member.value) ? ofLists : ofMappings).push(
            leadOf(text, member.start).length - leadOf(text, key.start).length,
          );
        visit(member, child);
      }
    };
    isIndented ||= root.isBlock === true && /^ +$/.test(leadOf(text, root.start));
    visit(root, top);
  }
  const steps = [...new Set([...ofLists, ...ofMappings])].filter((step) => step !== 0);
  const unevenness = steps.length + steps.filter((step) => step % 2 === 1).length + Number(isIndented);
  return { named, oddities, unevenness, quirks: quirksOf(ofLists) + quirksOf(ofMappings) };
});
