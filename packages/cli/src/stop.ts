import { maskedText } from "@expounder/mask";
import type { FileReport } from "@expounder/source";
import { visible } from "@expounder/values";

/** A wrong call, or a schema that cannot be used. The message is for the user, and the exit code is 2. */
export class Stop extends Error {
  /** Shows the fault in the schema's or the catalogue's own text. */
  readonly report: FileReport | undefined;

  constructor(message: string, report?: FileReport) {
    super(visible(maskedText(message)));
    this.report = report;
  }
}

/** A schema or a catalogue that is not to be had, through no fault in the project's own text. */
export class OutOfReach extends Stop {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A fault in a schema that shows only while a value is checked. `stop` rejects with the `Stop` that explains it. */
export class LateStop extends Error {
  constructor(readonly stop: () => Promise<never>) {
    super("A part of the schema cannot be compiled.");
  }
}
