import type { Explanation, Fix, Problem } from "@expounder/model";
import { ancestorsOf, groupBy, Place } from "@expounder/values";
import { applyEdits, isEditable } from "./apply-edits.js";

/** What `repair` gives. */
export interface Repaired {
  /** The mended input, not the schema's output. What was not mended is shared with the input, which is never changed. */
  readonly value: unknown;
  readonly valid: boolean;
  /** The fixes that were kept. Their edits, in this order, turn the input into `value`. */
  readonly applied: Fix[];
  /** What is still wrong. */
  readonly explanation?: Explanation;
}

/** One round mends one layer: a key's name, then its value, then what that held. */
const MOST_ROUNDS = 12;
const MOST_RETRIES = 4;

interface Attempt {
  readonly problem: Problem;
  readonly fix: Fix;
}

/**
 * Applies fixes, has the value checked again, takes back what did not help, and repeats. It yields
 * each value that it wants explained, so that one loop serves synchronous and asynchronous schemas.
 */
export function* prove(
  input: unknown,
  guesses: boolean,
  rounds: number = MOST_ROUNDS,
): Generator<unknown, Repaired, Explanation | undefined> {
  let value = input;
  let explanation = yield value;
  const applied: Fix[] = [];
  for (let round = 0; explanation && round < rounds; round++) {
    const before: Explanation = explanation;
    let attempts = attemptsFor(before, guesses);
    for (let retry = 0; attempts.length > 0 && explanation === before; retry++) {
      const mended = applyEdits(
        value,
        attempts.flatMap(({ fix }) => fix.edits),
      );
      const after: Explanation | undefined = yield mended;
      const helpful = after ? attempts.filter(helpedTest(before, after)) : attempts;
      if (helpful.length === attempts.length) [value, explanation] = [mended, after];
      else attempts = retry < MOST_RETRIES ? helpful : [];
    }
    if (explanation === before) break;
    for (const { fix } of attempts) applied.push(fix);
  }
  return { value, valid: !explanation, applied, ...(explanation && { explanation }) };
}

/** The best fix of each problem. One that touches another's place waits for the next round. */
function attemptsFor({ value, problems }: Explanation, guesses: boolean): Attempt[] {
  const root = new Place(value);
  const [taken, passed] = [new Set<Place>(), new Set<Place>()];
  const attempts: Attempt[] = [];
  for (const problem of problems) {
    const fix = problem.fixes?.[0];
    if (!fix?.edits.length || !(fix.safe || guesses)) continue;
    const places = fix.edits
      .flatMap((edit) => (edit.op === "move" ? [edit.from, edit.path] : [edit.path]))
      .map((path) => root.at(path));
    const above = places.flatMap(ancestorsOf);
    if (places.some((place) => taken.has(place) || passed.has(place)) || above.some((place) => taken.has(place)))
      continue;
    if (above.some((place) => place.kind && !isEditable(place.value))) continue;
    for (const place of places) taken.add(place);
    for (const place of above) passed.add(place);
    attempts.push({ problem, fix });
  }
  return attempts;
}

/** A fix has helped unless what it wrote is refused in its turn, or a container around it newly is. */
function helpedTest(before: Explanation, after: Explanation): (attempt: Attempt) => boolean {
  const root = new Place(after.value);
  const [earlier, later] = [before, after].map(({ problems }) => groupBy(problems, ({ path }) => root.at(path)));
  // Keys that are now missed, and checks that zod runs only on a sound object, were wrong before too, but unseen.
  const isNew = (place: Place): boolean =>
    later
      ?.get(place)
      ?.some(
        ({ kind }) =>
          !/^(missing-|predicate|size)/.test(kind) && !earlier?.get(place)?.some((old) => old.kind === kind),
      ) === true;
  return ({ fix }) =>
    fix.edits.every((edit) => {
      const place = root.at(edit.path);
      const isRefused = later
        ?.get(place)
        ?.some(
          ({ kind, target, fixes }) =>
            target === "key" || (edit.op !== "move" && !/^missing-/.test(kind) && !fixes?.[0]?.safe),
        );
      const isMissed =
        edit.op === "remove" &&
        later
          ?.get(place.parent as Place)
          ?.some((problem) => problem.kind === "missing-keys" && problem.keys.some(({ key }) => key === place.step));
      return !isRefused && !isMissed && !ancestorsOf(place).some(isNew);
    });
}
