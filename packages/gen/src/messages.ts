import { catalogue } from "@expounder/wording";

declare module "@expounder/wording" {
  interface Entries extends CheckMessages {}
}

/** The wording of generative checks. */
export interface CheckMessages {
  readonly checked: (name: string) => string;
  readonly functionSpecFailed: string;
  /** Follows the call. `part` is what `functionPart` gave. */
  readonly failedSpec: (part: string) => string;
  /** Stands between the call and its error. */
  readonly threwError: string;
  readonly replayWithSeed: (seed: number) => string;
  readonly notChecked: string;
  readonly nothingChecked: string;
  readonly noArgsSpec: (name: string) => string;
  /** `path` is empty for the whole value. */
  readonly noGenerator: (facts: { readonly path: string; readonly spec: string }) => string;
  readonly supplyGenerator: (path: string) => string;
}

const english: Required<CheckMessages> = {
  checked: (name) => `Checked ${name}`,
  functionSpecFailed: "Function spec failed",
  failedSpec: (part) => `failed spec. ${part}`,
  threwError: "threw",
  replayWithSeed: (seed) => `Replay with seed ${seed}`,
  notChecked: "Function not checked",
  nothingChecked: "No function was checked. Import the modules that call s.fdef first.",
  noArgsSpec: (name) => `${name} has no args spec, so there is nothing to call it with. Add args to its s.fdef.`,
  noGenerator: ({ path, spec }) => `Could not generate a value${path && ` at ${path}`} for ${spec}`,
  supplyGenerator: (path) =>
    `Supply a generator with withGen(spec, arbitrary)${path && `, or pass { overrides: { ${JSON.stringify(path)}: arbitrary } }`}.`,
};

/** The catalogue that some options choose. */
export const messagesOf = catalogue<CheckMessages>(english);
