/**
 * Whether a path is matched by one of some globs, or is in a folder that is. A glob with no `/` may start
 * in any folder. With `anchors`, one that starts with `/` or `./` may not, as in a `.gitignore`.
 */
export async function globTest(globs: readonly string[], anchors = false): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const forms = globs
    .map((glob) => glob.replace(anchors ? /\/$/ : /^\.\/|\/$/g, ""))
    .map((glob) => (glob.includes("/") ? glob : `**/${glob}`))
    .map((glob) => (anchors ? glob.replace(/^\.?\/(?=.)/, "") : glob))
    .flatMap((glob) => [glob, `${glob}/**`]);
  return picomatch(forms, { dot: true });
}
