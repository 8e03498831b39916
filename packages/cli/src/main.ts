import { readFileSync } from "node:fs";
import { callOf } from "./arguments.js";
import { runCheck } from "./run-check.js";
import { Stop } from "./stop.js";
import { ClosedPipe, tell, write } from "./streams.js";
import { USAGE } from "./usage.js";

/** Runs the command line, and gives its exit code. `manifest` is the package.json that holds the version. */
export async function main(argv: readonly string[], manifest: URL): Promise<number> {
  try {
    const call = callOf(argv);
    if (call.kind === "check") return await runCheck(call);
    await write(
      process.stdout,
      call.kind === "help" ? USAGE : `${JSON.parse(readFileSync(manifest, "utf8")).version}\n`,
    );
    return 0;
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    // Node's own exit code for a crash is 1, which would read as "the files have problems".
    await tell(
      error instanceof Stop ? error.message : `Internal error: ${error instanceof Error ? error.stack : error}`,
    );
    return 2;
  }
}
