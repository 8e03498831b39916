import { randomBytes } from "node:crypto";
import { type BigIntStats, constants, rmSync } from "node:fs";
import { access, type FileHandle, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";

/** Why a file is left as it was, in words for the user. */
export class Left extends Error {}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const CHUNK = 1 << 20;

const isSame = (a: BigIntStats, b: BigIntStats): boolean =>
  a.dev === b.dev && a.ino === b.ino && a.size === b.size && a.mtimeNs === b.mtimeNs && a.ctimeNs === b.ctimeNs;

/**
 * The new contents of a file. They are written beside it and take its place in one step, so that whatever happens
 * meanwhile, the file is either as it was or wholly mended.
 */
export class Replacement {
  readonly #path: string;
  readonly #original: FileHandle;
  readonly #before: BigIntStats;
  /** How much of the file has passed without a change. */
  #kept = 0;
  #draft: { readonly path: string; readonly target: string; readonly handle: FileHandle } | undefined;
  #onSignal: ((signal: NodeJS.Signals) => void) | undefined;

  /** `before` is the state of the file before any of it was read. */
  constructor(path: string, original: FileHandle, before: BigIntStats) {
    [this.#path, this.#original, this.#before] = [path, original, before];
  }

  /** Nothing is made on disk until the first change. */
  async write(bytes: Uint8Array, isChanged: boolean): Promise<void> {
    if (isChanged && !this.#draft) await this.#begin();
    if (this.#draft) await this.#draft.handle.writeFile(bytes);
    else this.#kept += bytes.length;
  }

  async commit(): Promise<void> {
    if (!this.#draft) return;
    const { path, target, handle } = this.#draft;
    const { uid, gid, mode } = this.#before;
    // Only root may give a file away, but a member of its group may keep that.
    await handle.chown(Number(uid), Number(gid)).catch(() => handle.chown(-1, Number(gid)).catch(() => undefined));
    await handle.chmod(Number(mode & 0o7777n));
    await handle.sync();
    await handle.close();
    // Windows replaces no file that is open.
    await this.#original.close();
    const now = await stat(this.#path, { bigint: true }).catch(() => undefined);
    if (!now || !isSame(now, this.#before)) throw new Left("it changed while it was being checked");
    await rename(path, target);
    this.#draft = undefined;
  }

  /** Removes what has not been committed. */
  async end(): Promise<void> {
    await this.#draft?.handle.close().catch(() => undefined);
    if (this.#draft) await rm(this.#draft.path, { force: true });
    for (const signal of SIGNALS) if (this.#onSignal) process.off(signal, this.#onSignal);
  }

  async #begin(): Promise<void> {
    // A symbolic link stays one, and what it points to is replaced.
    const target = await realpath(this.#path);
    const mayWrite = await access(target, constants.W_OK).then(
      () => (this.#before.mode & 0o222n) !== 0n,
      () => false,
    );
    if (!mayWrite) throw new Left("it is read-only");
    if (this.#before.nlink > 1n) throw new Left("it has other hard links, which would keep the old text");
    const path = join(dirname(target), `.expounder-${randomBytes(6).toString("hex")}.tmp`);
    this.#onSignal = (signal) => {
      rmSync(path, { force: true });
      process.kill(process.pid, signal);
    };
    for (const signal of SIGNALS) process.once(signal, this.#onSignal);
    const handle = await open(path, "wx", 0o600);
    this.#draft = { path, target, handle };
    for (let at = 0; at < this.#kept; at += CHUNK) {
      const length = Math.min(CHUNK, this.#kept - at);
      const { buffer, bytesRead } = await this.#original.read(Buffer.allocUnsafe(length), 0, length, at);
      if (bytesRead < length) throw new Left("it changed while it was being checked");
      await handle.writeFile(buffer);
    }
  }
}
