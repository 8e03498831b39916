import { line, type PrinterOptions, paint, type Role, themeOf } from "@expounder/printer";
import { visible } from "@expounder/values";

const ROLES: Readonly<Record<string, Role>> = { "-": "fault", "+": "suggestion", "@": "context" };

/** Some hunks of a unified diff, in colour. The first of a file get its header. */
export function diffText(hunks: string, file: string | undefined, { theme }: PrinterOptions): string {
  const header = file === undefined ? [] : ["---", "+++"].map((mark) => line(`${mark} ${visible(file)}`, "location"));
  const rows = hunks.split("\n").slice(0, -1);
  return paint([...header, ...rows.map((row) => [{ text: row, role: ROLES[row.charAt(0)] }])], themeOf(theme));
}
