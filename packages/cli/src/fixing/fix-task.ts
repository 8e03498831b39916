import { type FileHandle, open, stat } from "node:fs/promises";
import {
  amendReport,
  checkFile,
  checkInput,
  diffText,
  type FileReport,
  fileErrorCause,
  loadMending,
  type Part,
  type SchemaPicker,
  type Settings,
} from "@expounder/source";
import { visible } from "@expounder/values";
import { themeFor } from "../output.js";
import type { Task } from "../plan.js";
import type { Run } from "../run.js";
import { ClosedPipe, LostOutput, tell, write } from "../streams.js";
import { Left, Replacement } from "./replacement.js";

const CHUNK = 64 * 1024;
const UNWRITABLE = "its encoding cannot be written without a loss: save it as UTF-8";

/** What came of mending a file. */
type Result = Pick<FileReport, "fixed" | "notFixed">;

/** Reads without blocking, so that a signal is heard during a long file. */
async function* chunksOf(handle: FileHandle, onRead: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  for (let at = 0; ; ) {
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(CHUNK), 0, CHUNK, at);
    if (bytesRead === 0) return;
    at += bytesRead;
    onRead(at);
    yield buffer.subarray(0, bytesRead);
  }
}

/** Prints the diff of each part, under one header. */
function diffPrinter({ file }: Settings, { check }: Run): (part: Part) => Promise<void> {
  let isFirst = true;
  return async (part) => {
    if (part.count === 0) return;
    const text = diffText(part.hunks(), isFirst ? file : undefined, { theme: themeFor(check, process.stdout) });
    isFirst = false;
    await write(process.stdout, text);
  };
}

/** Every byte goes on to standard output, even if the check stops early, since an editor may put it in its buffer. */
async function fixStream(
  parts: AsyncIterator<Part>,
  pick: SchemaPicker,
  settings: Settings,
  run: Run,
): Promise<FileReport> {
  const [isDiff, printDiff] = [run.check.mending === "diff", diffPrinter(settings, run)];
  let [fixed, notFixed]: [number, string?] = [0];
  const next = async (): Promise<IteratorResult<Uint8Array | string>> => {
    const { done, value: part }: IteratorResult<Part, Part> = await parts.next();
    if (done) return { done, value: undefined };
    await (isDiff ? printDiff(part) : write(process.stdout, part.after));
    if (!isDiff) [fixed, notFixed] = [fixed + part.count, part.isUnwritable ? UNWRITABLE : notFixed];
    return { value: isDiff ? part.before : part.after };
  };
  const drain = async (): Promise<void> => {
    while (!(await next()).done);
  };
  // With no `return`, the check cannot close the stream when it has seen enough.
  const chunks = { [Symbol.asyncIterator]: () => ({ next }) };
  const report = await checkInput({ chunks }, pick, settings).catch(async (error: unknown) => {
    if (!(error instanceof ClosedPipe || error instanceof LostOutput)) await drain();
    throw error;
  });
  await drain();
  return amendReport(report, { ...(fixed > 0 && { fixed }), ...(notFixed !== undefined && { notFixed }) });
}

async function fixFile(
  path: string,
  partsOf: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Part>,
  printDiff: ((part: Part) => Promise<void>) | undefined,
  onProgress: (share: number) => void,
): Promise<Result> {
  const found = await stat(path).catch(() => undefined);
  if (found && !found.isFile() && !found.isDirectory())
    return { notFixed: "it is no regular file: pass it as standard input" };
  // The check says why a file cannot be read.
  const handle = found?.isFile() && (await open(path, "r").catch(() => undefined));
  if (!handle) return {};
  const before = await handle.stat({ bigint: true });
  const replacement = new Replacement(path, handle, before);
  let fixed = 0;
  try {
    for await (const part of partsOf(chunksOf(handle, (bytes) => onProgress(bytes / Number(before.size))))) {
      if (part.isUnwritable) throw new Left(UNWRITABLE);
      if (printDiff) await printDiff(part);
      else await replacement.write(part.after as Uint8Array, part.count > 0);
      fixed += part.count;
    }
    await replacement.commit();
    return fixed > 0 && !printDiff ? { fixed } : {};
  } catch (error) {
    const notFixed = error instanceof Left ? error.message : fileErrorCause(error);
    if (notFixed === undefined) throw error;
    return { notFixed };
  } finally {
    await replacement.end();
    await handle.close();
  }
}

/** Mends a file, or prints how it would be. The report is on the file as it then is. */
export async function fixTask(
  { path, file }: Task,
  pick: SchemaPicker,
  settings: Settings,
  run: Run,
  onProgress: (share: number) => void,
): Promise<FileReport> {
  const { mendInput } = await loadMending();
  const partsOf = (chunks: AsyncIterable<Uint8Array>) => mendInput(chunks, pick, settings, run.check.takesGuesses);
  let report: FileReport;
  if (path === "-") report = await fixStream(partsOf(process.stdin), pick, settings, run);
  else {
    const result = await fixFile(
      path,
      partsOf,
      run.check.mending === "diff" ? diffPrinter(settings, run) : undefined,
      onProgress,
    );
    report = amendReport(await checkFile(path, pick, settings, onProgress), result);
  }
  if (report.notFixed) await tell(`${visible(file)} is left as it was: ${report.notFixed}.`);
  return report;
}
