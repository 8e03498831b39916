import type { Explanation } from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { explainError, printLines, type Schema, withLines } from "@expounder/runtime";
import { type Path, Place, sharedState } from "@expounder/values";

/** One failed call of a zod schema. */
interface ParseRecord {
  readonly schema: Schema;
  readonly value: unknown;
  /** What stood at the issues' paths when the call failed. */
  readonly witnesses: readonly (readonly [Path, unknown])[];
  /** Set once the report has become the error's message. */
  installed?: { readonly options: PrinterOptions; readonly report: string };
}

/** Kept beside the error and not on it, so that no logger can reach the value. */
const records = sharedState("zod-parses", () => new WeakMap<object, ParseRecord>());

const MOST_WITNESSES = 100;

/** Notes the schema and the value that a `ZodError` came from. The first note on an error stands. */
export function recordParse(error: object, schema: Schema, value: unknown): ParseRecord {
  const known = records.get(error);
  if (known) return known;
  const root = new Place(value);
  const { issues } = error as { issues: readonly { path: Path }[] };
  const witnesses = issues.slice(0, MOST_WITNESSES).map(({ path }) => [path, root.at(path).value] as const);
  const record: ParseRecord = { schema, value, witnesses };
  records.set(error, record);
  // A test runner's worker sends an error's getters on to the reporter, but not our records.
  withLines(error, () => printLines(explainParse(error) as Explanation, record.installed?.options));
  return record;
}

export function installedReportOf(error: unknown): ParseRecord["installed"] {
  return records.get(error as object)?.installed;
}

/** Explains a recorded error. A value that was changed since is left out, since it is not what failed. */
export function explainParse(error: unknown): Explanation | undefined {
  const record = records.get(error as object);
  if (!record) return undefined;
  const { schema, value, witnesses } = record;
  const root = new Place(value);
  const isUnchanged = witnesses.every(([path, seen]) => Object.is(root.at(path).value, seen));
  return explainError(error, isUnchanged ? { schema, value } : { schema });
}
