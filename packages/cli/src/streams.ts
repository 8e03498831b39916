import { Stop } from "./stop.js";

/** The reader of our output has gone, as `head` does when it has enough. */
export class ClosedPipe extends Error {}

/** Standard output cannot be written, which is no fault of the file at hand. */
export class LostOutput extends Stop {}

const ignore = (): void => undefined;

/** Resolves when the text has been handed over, so that a slow reader slows us and nothing is lost at exit. */
export async function write(stream: NodeJS.WriteStream, text: string | Uint8Array): Promise<void> {
  if (text.length === 0) return;
  // The callback is given the same error.
  stream.off("error", ignore).on("error", ignore);
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => stream.write(text, resolve));
  // Nobody can be told that standard error fails, and the report itself may still be wanted.
  if (!error || stream === process.stderr) return;
  if (["EPIPE", "ECONNRESET", "EOF", "ERR_STREAM_DESTROYED"].includes(error.code ?? "")) throw new ClosedPipe();
  throw new LostOutput(`The output cannot be written: the system answers ${error.code}.`);
}

/** A line on standard error. */
export function tell(message: string): Promise<void> {
  return write(process.stderr, `expounder: ${message}\n`);
}
