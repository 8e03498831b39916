import type { Draft, Fix, Writable } from "@expounder/model";
import type { Place } from "@expounder/values";
import type { Search } from "../search.js";
import { missingTag } from "./missing-tag.js";
import { otherWord } from "./other-word.js";

const MOST_KEYS = 30;

/** Gives missing keys their fixes. One that stands under a refused name is a mistake of that name, and no longer missing. */
export function withMissingKeysMended(problems: readonly Draft[], search: Search): readonly Draft[] {
  if (!problems.some(({ kind }) => kind === "missing-keys")) return problems;
  const { root } = search.subject;
  const refused = new Map<Place, Writable<Draft>>();
  for (const problem of problems) if (problem.kind === "unknown-key") refused.set(root.at(problem.path), problem);

  return problems.flatMap((problem): Draft[] => {
    const object = problem.kind === "missing-keys" && !problem.became ? root.at(problem.path) : undefined;
    if (problem.kind !== "missing-keys" || !object || object.size > MOST_KEYS || !search.budget.spend(object.size))
      return [problem];
    const missing = problem.keys.slice(0, MOST_KEYS).map(({ key }) => object.child(key));
    const renamed = (key: Place): Place | undefined => {
      const [edit] = refused.get(key)?.fixes?.[0]?.edits ?? [];
      return edit && root.at(edit.path);
    };
    const supplied = object.keys.map((key) => renamed(object.child(key)));
    const strays = object.keys
      .map((key) => object.child(key))
      .filter(
        (key) =>
          !search.isNamed(key) && !refused.get(key)?.fixes?.[0]?.safe && !missing.includes(renamed(key) as Place),
      );
    const fixes: Fix[] = [];
    const added: Draft[] = [];
    const keys = problem.keys.filter(({ key }, index) => {
      const place = missing[index];
      if (place && supplied.includes(place)) return false;
      const fix = place && (otherWord(place, missing, strays, search) ?? missingTag(place, search));
      const [edit] = fix?.edits ?? [];
      const stray = edit?.op === "move" ? root.at(edit.from) : undefined;
      const owner = stray && refused.get(stray);
      if (!fix || !stray || !(owner || fix.safe)) return !fix || fixes.push(fix) > 0;
      // In an open object the name is no fault in itself, so only a sure fix moves the problem there.
      const named = { suggestion: key, fixes: [fix] };
      if (owner) Object.assign(owner, named);
      else
        added.push({
          kind: "unknown-key",
          known: [key],
          path: stray.path,
          target: "key",
          value: stray.step,
          message: "",
          via: problem.via,
          ...named,
        });
      return false;
    });
    return [...(keys.length > 0 ? [{ ...problem, keys, ...(fixes.length > 0 && { fixes }) }] : []), ...added];
  });
}
