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
      groups.every(({ rule, options }) => {
        const known = options.filter((option) => option.every((member) => decided.includes(member)));
        const isOpen = rule === "anyOf" && known.length < options.length;
        return isOpen || keepsGroup({ rule, options: known }, (member) => present.includes(member));
      });
    const grown = subsets
      .flatMap((present) => (needed.includes(key) ? [[...present, key]] : [present, [...present, key]]))
      .filter(canKeep);
    subsets =
      grown.length > MOST_SUBSETS ? grown.filter((_, position) => position % 4 === 0 || position % 4 === 3) : grown;
  }
  return subsets;
}
