import picomatch from "picomatch";

/** One pattern of a catalogue. */
export interface FileMatch {
  /** `path` is from the project's root, and `whole` from the top of the disk. */
  matches(path: string, whole: string): boolean;
  /** What every path that it matches ends in. */
  readonly ending: string;
  /** How much of a path it spells out. */
  readonly precision: number;
  /** It takes any name in a common folder, or any with one extension, so it may claim files of other kinds. */
  readonly isLoose: boolean;
}

const NEGATED_PART = /!\(([^()]*)\)/g;

export const isExclusion = (pattern: string): boolean => /^!(?!\()/.test(pattern);

/** As in editors, a pattern may start in any folder. */
const anywhere = (pattern: string): string => `**/${pattern.replace(/^(!(?!\())?(\.?\/|\*\*\/)*/, "")}`;

/** picomatch reads `!(config).yml` as any name that does not start with `config`. It means any but `config.yml`. */
function matcherOf(pattern: string, exclusions: readonly string[]): (path: string) => boolean {
  const glob = anywhere(pattern);
  const only = (at: number): string =>
    glob.replace(NEGATED_PART, (_, inner, index) => (index === at ? `@(${inner})` : "*"));
  const ignore = [...exclusions.map(anywhere), ...[...glob.matchAll(NEGATED_PART)].map(({ index }) => only(index))];
  return picomatch(only(-1), { dot: true, ignore });
}

/** A catalogue has thousands of patterns, so each is compiled only once a path has its ending. */
export function fileMatchOf(pattern: string, exclusions: readonly string[]): FileMatch {
  const ending = pattern.split(/[^\w.-]/).at(-1) as string;
  let isMatch: ((path: string) => boolean) | undefined;
  return {
    matches(path, whole) {
      if (!path.endsWith(ending)) return false;
      isMatch ??= matcherOf(pattern, exclusions);
      // A pattern that is a whole path spells out the folders above the project on purpose.
      return (
        isMatch(path) ||
        (/^(\/|[a-z]:\/)[^*]/i.test(pattern) &&
          whole.startsWith(picomatch.scan(pattern).base) &&
          isMatch(whole.replace(/^\/+/, "")))
      );
    },
    ending,
    precision: pattern.replace(/\{.*?\}|!\(.*?\)|[*?/]/g, "").length,
    isLoose: /(^|\/)\*(\.\w+|\.\{[\w,]+\})?$/.test(pattern) && !/(^|\/)\./.test(pattern),
  };
}
