import { Writable } from "node:stream";
import { ensure, explainData, logRecord } from "expounder";
import pino from "pino";
import { expect, test } from "vitest";
import winston from "winston";
import { z } from "zod";

const Login = z.object({ password: z.string().min(30), tries: z.number() });
const error = await (async () => ensure(Login, { password: "Tulip-7731", tries: 1n }, { label: "login" }))().catch(
  (thrown) => thrown,
);
const record = {
  label: "login",
  count: 2,
  problems: [
    { path: "password", kind: "size", message: "should have at least 30 characters" },
    { path: "tries", kind: "type", message: "should be a number" },
  ],
};

function collector() {
  const entries = [];
  const write = (chunk, _, done) => done(void entries.push(JSON.parse(chunk)));
  return { entries, stream: new Writable({ write }) };
}

test("pino logs the record, and other errors as it always did", () => {
  const { entries, stream } = collector();
  const log = pino({ serializers: { err: (thrown) => logRecord(thrown) ?? pino.stdSerializers.err(thrown) } }, stream);
  log.warn({ err: error }, "refused");
  log.warn({ err: new RangeError("other") }, "failed");
  expect(entries.map(({ err }) => err)).toEqual([record, expect.objectContaining({ type: "RangeError" })]);
});

test("winston logs the record, and the bare error shows no secret in either logger", () => {
  const { entries, stream } = collector();
  const format = winston.format.combine(winston.format.errors({ stack: true }), winston.format.json());
  const log = winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] });
  log.warn("refused", { validation: logRecord(error) });
  log.warn("refused", { error });
  pino(stream).error(error);
  expect(entries).toHaveLength(3);
  expect(entries[0].validation).toEqual(record);
  expect(JSON.stringify(entries)).not.toContain("Tulip");
});

test("a record is bounded, however many and however long the faults", () => {
  const value = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => ["k".repeat(999) + index, 1]));
  const logged = logRecord(explainData(z.strictObject({}), value));
  expect(logged.count).toBe(5000);
  expect(JSON.stringify(logged).length).toBeLessThan(4000);
});
