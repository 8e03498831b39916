import type { Explanation } from "@expounder/model";
import { Wording } from "@expounder/wording";
import type { PrinterOptions } from "./options.js";
import { detectWidth, hostProcess } from "./terminal.js";
import { type Glyphs, glyphsOf, themeOf } from "./theme.js";

/** Everything that the parts of one report share. */
export interface Context {
  readonly explanation: Explanation;
  readonly options: PrinterOptions;
  readonly wording: Wording;
  readonly glyphs: Glyphs;
  readonly width: number;
  readonly label: string | undefined;
}

export function contextOf(explanation: Explanation, options: PrinterOptions): Context {
  return {
    explanation,
    options,
    wording: new Wording(explanation, options),
    glyphs: glyphsOf(themeOf(options.theme)),
    width: options.width ?? detectWidth(hostProcess()?.stdout),
    label: options.label ?? explanation.label,
  };
}
