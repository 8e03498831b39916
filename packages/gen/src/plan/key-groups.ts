import { type FormOf, keepsGroup } from "@expounder/spec";

const MOST_SUBSETS = 256;

/** Sets of grouped keys that keep every group. A group is tested as soon as all its keys are decided. */
export function presentKeys(
  groups: FormOf<"keys">["groups"],
  keys: readonly string[],
  needed: readonly string[],
): string[][] {
  let subsets: string[][] = [[]];
  for (const [index, key] of keys.entries()) {
    const decided = keys.slice(0, index + 1);
    const canKeep = (present: readonly string[]): boolean =>
      groups.every((group) => {
        const known = group.keys.filter((member) => decided.includes(member));
        const isOpen = group.rule === "anyOf" && known.length < group.keys.length;
        return (
          isOpen ||
          keepsGroup({ rule: group.rule, keys: known }, known.filter((member) => present.includes(member)).length)
        );
      });
    const grown = subsets
      .flatMap((present) => (needed.includes(key) ? [[...present, key]] : [present, [...present, key]]))
      .filter(canKeep);
    subsets =
      grown.length > MOST_SUBSETS ? grown.filter((_, position) => position % 4 === 0 || position % 4 === 3) : grown;
  }
  return subsets;
}
