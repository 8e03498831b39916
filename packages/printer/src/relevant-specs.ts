import { shownShape } from "@expounder/mask";
import { findNamed, notation, type Problem, type Shape } from "@expounder/model";
import { type Place, shorten, visible } from "@expounder/values";
import type { Context } from "./context.js";
import { type Line, line, wrapWords } from "./text.js";

const MOST_SPECS = 5;
const NEAREST_NAMES = 2;

/** The named schemas nearest to the problems, each in about two lines. */
export function relevantSpecs(problems: readonly Problem[], { wording, width }: Context): Line[] {
  if (problems.every(({ via }) => via.length === 0)) return [];
  const room = Math.max(30, Math.min(120, width - 4));
  const specs = new Map<string, Shape>();
  for (const { via, path } of problems) {
    const names = via
      .slice(-NEAREST_NAMES)
      .reverse()
      .filter((name) => !specs.has(name));
    if (names.length === 0 || specs.size >= MOST_SPECS) continue;
    const onTheWay: Shape[] = [];
    for (let place: Place | undefined = wording.root.at(path); place && onTheWay.length < 200; place = place.parent) {
      onTheWay.push(...wording.shapesAt(place));
    }
    const found = findNamed(onTheWay, names);
    for (const name of names) {
      const shape = found.get(name);
      if (shape) specs.set(name, shape);
    }
  }
  return [...specs]
    .slice(0, MOST_SPECS)
    .flatMap(([name, shape]) => [
      line(`${visible(shorten(name, 60))}:`, "location"),
      ...wrapWords(notation(shownShape(shape), { width: 2 * room - 10 }), room).map((row, index) =>
        line((index === 0 ? "  " : "    ") + row, "spec"),
      ),
    ]);
}
