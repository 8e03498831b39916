import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { isObject } from "@expounder/values";
import type { FileReport } from "../report/model.js";
import { checkInput, type SchemaPicker } from "./check-input.js";
import type { Settings } from "./options.js";
import { refusal } from "./whole-text.js";

const CHUNK = 64 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EROFS: "its file system is read-only",
  ELOOP: "its symbolic links form a loop",
};

/** Why the file system refused, in words, or `undefined` for an error that is not the file system's. */
export function fileErrorCause(error: unknown): string | undefined {
  if (!isObject(error) || typeof error.syscall !== "string") return undefined;
  return CAUSES[String(error.code)] ?? `the system answers ${String(error.code)}`;
}

// Most files are one chunk, and for those the thread pool costs more than the reading.
function* chunksOf(descriptor: number, size: number, onRead: (bytes: number) => void): Generator<Uint8Array> {
  for (let wanted = Math.min(CHUNK, size || CHUNK), total = 0; ; wanted = total === size ? 1 : CHUNK) {
    const buffer = Buffer.allocUnsafe(wanted);
    const length = readSync(descriptor, buffer);
    if (length === 0) return;
    total += length;
    onRead(total);
    yield buffer.subarray(0, length);
  }
}

/** Checks the file at a path. One that cannot be read gets a report that says why. */
export async function checkFile(
  path: string | URL,
  pick: SchemaPicker,
  settings: Settings,
  onProgress?: (share: number) => void,
): Promise<FileReport> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const { size } = fstatSync(descriptor);
    const chunks = chunksOf(descriptor, size, (bytes) => onProgress?.(size > 0 ? bytes / size : 0));
    // A pipe has no size.
    return await checkInput({ chunks, size: size || undefined }, pick, settings);
  } catch (error) {
    const cause = fileErrorCause(error);
    if (cause === undefined) throw error;
    return refusal("unreadable", `cannot be read: ${cause}`, settings);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
