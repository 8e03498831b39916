import type { Readable } from "node:stream";
import type { BodySource } from "../request/body.js";
import { readBytes } from "../request/read-bytes.js";

/** A body that is still in a stream of Node's. */
export function unreadStream(stream: Readable, limit: number): Extract<BodySource, { kind: "unread" }> {
  return {
    kind: "unread",
    limit,
    async read() {
      const bytes = await readBytes(stream.iterator({ destroyOnReturn: false }), limit);
      // Destroying the stream would close the socket, and the client would never see why.
      if (!bytes) stream.resume();
      return bytes;
    },
  };
}

/** What was passed to `end()` or `send()` as text, and `undefined` for a stream. */
export function textOf(payload: unknown): string | undefined {
  if (payload instanceof Uint8Array) return new TextDecoder().decode(payload);
  return typeof payload === "string" ? payload : payload === undefined || payload === null ? "" : undefined;
}
