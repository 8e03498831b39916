export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** Notes the stack above `entry`. It is only put into words if somebody reads it. */
export function stackAbove(entry: Callable): { stack?: string } {
  const holder = {};
  Error.captureStackTrace?.(holder, entry);
  return holder;
}

/** The lines of a stack that are frames: V8 starts them with "at", and other engines put "@" in them. */
export function framesOf({ stack = "" }: { stack?: string }): string[] {
  return stack.split("\n").filter((frame) => /^\s+at |@/.test(frame));
}

/** The first frame in a user's file, as `file:line`, from the working directory if it is inside that. */
export function siteOf(frames: readonly string[]): string | undefined {
  for (const frame of frames) {
    const [, file, line] = frame.match(/^(?:\s+at (?:async )?(?:.*? \()?|[^@]*@)(.+?):(\d+):\d+\)?$/) ?? [];
    if (file && !file.startsWith("node:")) return `${shortPath(file)}:${line}`;
  }
  return undefined;
}

function shortPath(file: string): string {
  const path = file.startsWith("file://") ? decoded(file.replace(/^file:\/\/(\/(?=\w:))?/, "")) : file;
  const home = `${globalThis.process?.cwd?.() ?? ""}/`.replaceAll("\\", "/");
  const uniform = path.replaceAll("\\", "/");
  return home.length > 2 && uniform.startsWith(home) ? uniform.slice(home.length) : path;
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
