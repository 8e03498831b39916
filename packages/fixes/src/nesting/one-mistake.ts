import type { Draft, Fix, Problem } from "@expounder/model";
import { inherited, type Place } from "@expounder/values";
import type { Search } from "../search.js";
import { keysMissed, relocations } from "./relocate.js";
import type { Relocation } from "./relocation.js";

/** Replaces what a wrong nesting caused, "unknown" here and "missing" there, by one problem at the key. */
export function withNestingMended(problems: readonly Draft[], search: Search): readonly Draft[] {
  const { root } = search.subject;
  const chosen = relocations(problems, search).filter(([winner]) => winner && !isUnderstood(winner, problems, search));
  if (chosen.length === 0) return problems;
  const winners = chosen.map(([winner]) => winner as Relocation);
  const strays = new Set(winners.flatMap((winner) => winner.strays));
  const filled = new Set(winners.flatMap((winner) => winner.filled));
  const holders = new Set([...filled].map(({ parent }) => parent));
  const isMoved = inherited<boolean>((place, above) => above === true || strays.has(place));

  const left = (problem: Problem): Draft[] => {
    const place = root.at(problem.path);
    if (isMoved(place) || filled.has(place)) return [];
    if (problem.kind === "missing-keys") {
      const keys = problem.keys.filter(({ key }) => !filled.has(place.child(key)));
      return keys.length > 0 ? [{ ...problem, keys }] : [];
    }
    const isSettled =
      problem.kind === "alternatives"
        ? problem.options.some((option) => option.flatMap(left).length === 0)
        : problem.kind === "size" && problem.unit === "keys"
          ? holders.has(place) && problem.limit === place.size + 1
          : keysMissed(problem, root).some((key) => filled.has(key));
    return isSettled ? [] : [problem];
  };
  return [...problems.flatMap(left), ...chosen.map((ranked) => problemOf(ranked, problems, search))];
}

function problemAt(place: Place, problems: readonly Draft[], { subject }: Search): Draft | undefined {
  return problems.find(
    ({ path }) => path.length === place.depth && path.at(-1) === place.step && subject.root.at(path) === place,
  );
}

/** A key that is only misspelled needs no other cause, nor does a value with a safe fix and no better place. */
function isUnderstood({ strays, filled }: Relocation, problems: readonly Draft[], search: Search): boolean {
  const [only, other] = strays;
  const old = only && !other ? problemAt(only, problems, search) : undefined;
  const [fix] = old?.fixes ?? [];
  if (!only || !fix?.safe) return false;
  const isHome = (place: Place): boolean => place.step === only.step && search.isNamed(place);
  if (old?.target !== "key") return !filled.some(isHome);
  // A new spelling that needs another value too is less likely than a place where both are right.
  const fits = (place: Place): boolean => search.fit(only.value, place) > 0;
  return (
    fits(search.subject.root.at(fix.edits[0]?.path ?? [])) || !filled.some((place) => isHome(place) && fits(place))
  );
}

function problemOf(ranked: readonly Relocation[], problems: readonly Draft[], search: Search): Draft {
  const [winner, rival] = ranked as [Relocation, Relocation?];
  const stray = winner.strays[0] as Place;
  const old = problemAt(stray, problems, search);
  const isClear =
    (!rival || winner.likelihood - rival.likelihood >= 2) && !(old?.fixes?.[0]?.safe && winner.strays.length === 1);
  const fixes = [...ranked.map(({ fix }) => fix), ...(old?.fixes ?? [])].map(
    (fix, index): Fix => ({ ...fix, safe: fix.safe && index === 0 && isClear }),
  );
  // A guess is no reason to deny what the validator said of a value.
  if (old?.target === "value" && !fixes[0]?.safe && winner.strays.length === 1) return { ...old, fixes };
  const known = search.parts(stray.parent as Place).flatMap(({ fields }) => [...(fields?.keys() ?? [])]);
  return {
    kind: "unknown-key",
    known: [...new Set(known)],
    path: stray.path,
    target: "key",
    value: stray.step,
    message: "",
    via: old?.via ?? [],
    ...(old?.kind === "unknown-key" && old.custom !== undefined && { custom: old.custom }),
    fixes,
  };
}
