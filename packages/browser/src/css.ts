import { type PrinterOptions, type Span, type Theme, themeOf } from "@expounder/printer";

/** chalk's colour names, as shades that can be read on a dark page and on a light one. */
const SHADES: Readonly<Record<string, readonly [dark: string, light: string]>> = {
  black: ["#9aa0a6", "#000000"],
  gray: ["#9aa0a6", "#666666"],
  grey: ["#9aa0a6", "#666666"],
  red: ["#ff8a80", "#c5221f"],
  green: ["#81c995", "#137333"],
  yellow: ["#fdd663", "#8a5a00"],
  blue: ["#8ab4f8", "#1a56c4"],
  magenta: ["#ff8bcb", "#a8189a"],
  cyan: ["#78d9ec", "#00707d"],
  white: ["#e8eaed", "#5f6368"],
};

/** A theme, and the background that it is read on. */
export interface Look {
  readonly theme: Theme;
  readonly isDark: boolean;
}

/** The look for a theme. With none chosen, it follows the reader's colour scheme. */
export function lookOf(theme: PrinterOptions["theme"]): Look {
  const prefersDark = globalThis.matchMedia?.("(prefers-color-scheme: dark)").matches === true;
  const isDark = theme === "figwheel" || (theme !== "light" && prefersDark);
  return { theme: themeOf(theme ?? (isDark ? "figwheel" : "light")), isDark };
}

/** Only a known name or a hex colour gets through, so a theme cannot carry other CSS. */
function colourOf(color: string, isDark: boolean): string | undefined {
  if (/^#([\da-f]{3}){1,2}$/i.test(color)) return color;
  const name = color.replace(/Bright$/, "");
  return Object.hasOwn(SHADES, name) ? SHADES[name]?.[isDark ? 0 : 1] : undefined;
}

/** A span's declarations. A style that is a function writes terminal codes, and is left out. */
export function cssOf({ role }: Span, { theme, isDark }: Look): string {
  const style = role && theme.roles?.[role];
  if (!style || typeof style === "function") return "";
  const colour = style.color && colourOf(style.color, isDark);
  const declarations = [
    colour ? `color:${colour}` : style.dim && `color:${colourOf("gray", isDark)}`,
    style.bold && "font-weight:bold",
    style.underline && "text-decoration:underline",
  ];
  return declarations.filter(Boolean).join(";");
}
