import { applyEdits, prove } from "@expounder/fixes";
import { amend, type Explanation, type Fix, type Problem } from "@expounder/model";
import { groupBy, sameData } from "@expounder/values";
import { type DocumentAsk, explanationFor } from "../check/judgement.js";
import { editText } from "../editors/edit-text.js";
import type { Editor } from "../editors/editor.js";
import { jsonEditor } from "../editors/json.js";
import { tomlEditor } from "../editors/toml.js";
import { yamlEditor } from "../editors/yaml.js";
import type { Syntax } from "../syntax/detect.js";
import { collide, type Splice, spliced } from "../text/splices.js";
import type { Reader, Reading, Work } from "./reading.js";

const EDITORS: Partial<Record<Syntax, Editor>> = { yaml: yamlEditor, toml: tomlEditor };

/** A problem, and the index of its document. */
export interface Case {
  readonly problem: Problem;
  readonly index: number;
  /** The validator has found that its fix helps. */
  readonly isHelpful?: boolean;
}

/** The splices that make the best fix of a problem, or of several that aliases make of one text. */
export interface Remedy {
  readonly cases: readonly Case[];
  readonly splices: readonly Splice[];
}

const fixOf = ({ problem }: Case): Fix => problem.fixes?.[0] as Fix;

/** The cases whose fix the validator finds helpful, as `repair` would in its first round. */
export function* helpful(
  cases: readonly Case[],
  ask: DocumentAsk,
  explanation: Explanation,
  text: string,
): Work<Case[]> {
  const proof = prove(explanation.value, true, 1);
  proof.next();
  const offered = new Set(cases.map(({ problem }) => problem));
  const problems = explanation.problems.map((problem) =>
    offered.has(problem) ? problem : { ...problem, fixes: undefined },
  );
  let step = proof.next(amend(explanation, { problems }));
  while (!step.done) {
    const judgement = yield { ...ask, value: step.value };
    if (judgement === "threw") return [];
    step = proof.next(judgement && explanationFor(judgement, ask.document, text));
  }
  const applied = new Set(step.value.applied);
  return cases.filter((each) => applied.has(fixOf(each)));
}

/** Writes fixes as splices. They are not proved yet. */
export function remediesFor(cases: readonly Case[], { text, parsed }: Reading, reader: Reader): Remedy[] {
  const editor = EDITORS[reader.syntax] ?? jsonEditor;
  const written = cases.flatMap((each) => {
    if (fixOf(each).edits.length > 1 && !reader.affords(text)) return [];
    const document = parsed.documents[each.index];
    const reread = (half: string) => reader.parse(half)?.documents[each.index];
    const splices = document && editText({ text, document }, fixOf(each).edits, editor, reread);
    return splices?.length ? { each, splices } : [];
  });
  return [...groupBy(written, ({ splices }) => JSON.stringify(splices)).values()].map((group) => ({
    cases: group.map(({ each }) => each),
    splices: group[0]?.splices ?? [],
  }));
}

/** Whether the text with some remedies made gives exactly the value with their fixes made, in every document. */
export function holds(remedies: readonly Remedy[], { text, parsed }: Reading, reader: Reader): boolean {
  const splices = remedies.flatMap((remedy) => remedy.splices);
  const after = collide(splices) || !reader.affords(text) ? undefined : reader.parse(spliced(text, splices));
  if (!after || after.flaws.length > 0 || after.documents.length !== parsed.documents.length) return false;
  const cases = groupBy(
    remedies.flatMap((remedy) => remedy.cases),
    ({ index }) => index,
  );
  return parsed.documents.every(({ root, blemishes }, index) => {
    const edits = (cases.get(index) ?? []).flatMap((each) => fixOf(each).edits);
    const document = after.documents[index];
    return (
      document?.blemishes.length === blemishes.length && sameData(document.root.value, applyEdits(root.value, edits))
    );
  });
}

/** As many remedies as hold together. Mostly all do, and else those that do not are found by halving. */
export function holding(remedies: readonly Remedy[], reading: Reading, reader: Reader): Remedy[] {
  let kept: Remedy[] = [];
  const take = (some: readonly Remedy[]): void => {
    if (some.length === 0 || !reader.affords(reading.text)) return;
    if (holds([...kept, ...some], reading, reader)) kept = [...kept, ...some];
    else if (some.length > 1)
      for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) take(half);
  };
  take(remedies);
  return kept;
}
