import { Chalk, type ChalkInstance, type ColorName } from "chalk";
import type { Line, Role } from "./text.js";

/** A role's look, as data or as a function from text to text, such as one of chalk's. */
export type Style =
  | {
      /** One of chalk's colour names, or `#rrggbb`. */
      readonly color?: string;
      readonly bold?: boolean;
      readonly dim?: boolean;
      readonly underline?: boolean;
    }
  | ((text: string) => string);

/** The characters that a report is drawn with. Each must be one column wide. */
export interface Glyphs {
  /** Default: `^`. */
  readonly caret: string;
  /** For headings and the footer. Default: `-`. */
  readonly rule: string;
}

export interface Theme {
  readonly roles?: Partial<Record<Role, Style>>;
  readonly glyphs?: Partial<Glyphs>;
}

export type ThemeName = "none" | "figwheel" | "light";

export const THEMES: Readonly<Record<ThemeName, Theme>> = {
  none: {},
  figwheel: {
    roles: {
      heading: { color: "cyan" },
      location: { bold: true },
      context: { dim: true },
      fault: { color: "redBright", bold: true },
      caret: { color: "magentaBright", bold: true },
      message: { color: "yellowBright" },
      suggestion: { color: "greenBright" },
      spec: { color: "green" },
      footer: { color: "cyan" },
    },
  },
  light: {
    roles: {
      heading: { color: "blue" },
      location: { bold: true },
      context: { color: "#666666" },
      fault: { color: "red", bold: true },
      caret: { color: "magenta", bold: true },
      message: { bold: true },
      suggestion: { color: "#006400" },
      spec: { color: "#006400" },
      footer: { color: "blue" },
    },
  },
};

export function themeOf(theme: ThemeName | Theme = "none"): Theme {
  return typeof theme === "string" ? THEMES[theme] : theme;
}

export function glyphsOf({ glyphs }: Theme): Glyphs {
  return { caret: glyphs?.caret || "^", rule: glyphs?.rule || "-" };
}

let chalk: ChalkInstance | undefined;

function styled(text: string, style: Style): string {
  if (typeof style === "function") {
    try {
      return String(style(text));
    } catch {
      return text;
    }
  }
  // Whether to use colour was decided with the theme, so chalk's own detection is not asked.
  chalk ??= new Chalk({ level: 2 });
  const { color, bold, dim, underline } = style;
  let pen = color?.startsWith("#") ? chalk.hex(color) : (chalk[color as ColorName] ?? chalk);
  if (bold) pen = pen.bold;
  if (dim) pen = pen.dim;
  return (underline ? pen.underline : pen)(text);
}

/** The last step: lines become text, and roles become colours. */
export function paint(lines: readonly Line[], { roles }: Theme): string {
  let text = "";
  for (const spans of lines) {
    for (const span of spans) {
      const style = span.role && roles?.[span.role];
      text += style ? styled(span.text, style) : span.text;
    }
    text += "\n";
  }
  return text;
}
