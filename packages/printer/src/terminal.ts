import type { ThemeName } from "./theme.js";

export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
}

type Environment = Readonly<Record<string, string | undefined>>;

/** Node's `process`, where there is one. */
export function hostProcess(): { env?: Environment; stdout?: Stream; stderr?: Stream } | undefined {
  return (globalThis as { process?: object }).process;
}

/** The theme for a stream. As in Node, `FORCE_COLOR` beats `NO_COLOR`, and `FORCE_COLOR=0` turns colour off. */
export function detectTheme(stream: Stream | undefined, env: Environment = hostProcess()?.env ?? {}): ThemeName {
  const { FORCE_COLOR: forced, NO_COLOR: refused, TERM: terminal, COLORFGBG: colours } = env;
  const hasColour =
    forced !== undefined ? !/^(0|false)$/.test(forced) : !refused && stream?.isTTY === true && terminal !== "dumb";
  if (!hasColour) return "none";
  // Some terminals state their colours as "foreground;background", where 7 and 15 are white.
  return /;(7|15)$/.test(colours ?? "") ? "light" : "figwheel";
}

export function detectWidth(stream: Stream | undefined): number {
  return stream?.isTTY && stream.columns ? stream.columns : 80;
}
