// Draws what examples/first-report.mjs prints in a terminal, as an SVG on stdout.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COLOURS = { 32: "#8ec07c", 36: "#56b6c2", 91: "#ff6b6b", 92: "#98e07c", 93: "#f5d76e", 95: "#e084f5" };
const [CELL, ROW, MARGIN] = [8.4, 19, 16];

const example = fileURLToPath(new URL("../examples/first-report.mjs", import.meta.url));
const printed = execFileSync(process.execPath, [example], { env: { FORCE_COLOR: "1" }, encoding: "utf8" });

function draw(line, row) {
  let [column, colour, weight] = [0, "#d8dee9", 0];
  const spans = [];
  for (const part of line.split("\u001b")) {
    const [, code, text] = part.match(/^(?:\[(\d+)m)?(.*)$/);
    if (code === "1" || code === "2" || code === "22") weight = Number(code);
    else if (code) colour = COLOURS[code] ?? "#d8dee9";
    const style = { 1: ' font-weight="bold"', 2: ' opacity="0.6"' }[weight] ?? "";
    // Each piece is placed and stretched to its cells, so the carets line up in any font.
    const place = `x="${(MARGIN + column * CELL).toFixed(1)}" y="${MARGIN + ROW * row + 14}" textLength="${(text.length * CELL).toFixed(1)}"`;
    const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(" ", "\u00a0");
    if (text.trim()) spans.push(`<text ${place} fill="${colour}"${style}>${escaped}</text>`);
    column += text.length;
  }
  return spans;
}

const lines = printed.trimEnd().split("\n");
const [width, height] = [680, 2 * MARGIN + ROW * lines.length];
console.log(
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">`,
    "<title>An Expounder report in a terminal</title>",
    `<rect width="${width}" height="${height}" rx="8" fill="#1e222a"/>`,
    ...lines.flatMap(draw),
    "</svg>",
  ].join("\n"),
);
