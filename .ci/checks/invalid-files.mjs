// Each real file that its schema rejects gives a bounded report, and none throws.
import { readdirSync, readFileSync } from "node:fs";
import { expoundStr } from "expounder";
import { jsonSchema } from "expounder/ajv";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { parse } from "yaml";

const CORPUS = "../shared/corpus/schemastore";

function read(file) {
  const text = readFileSync(file, "utf8");
  if (file.endsWith(".json")) return JSON.parse(text);
  if (!file.endsWith(".toml")) return parse(text, { logLevel: "error" });
  // The corpus's verdicts read TOML dates as strings.
  return JSON.parse(JSON.stringify(getStaticTOMLValue(parseTOML(text))));
}

const counts = { passed: 0, failed: 0 };
for (const name of readdirSync(`${CORPUS}/invalid`)) {
  const schema = jsonSchema(read(`${CORPUS}/schemas/${name}.json`));
  for (const file of readdirSync(`${CORPUS}/invalid/${name}`)) {
    const report = expoundStr(schema, read(`${CORPUS}/invalid/${name}/${file}`));
    const isGood =
      /\nDetected \d+ errors?\n$/.test(report) && report.length < 20_000 && !report.includes("custom check");
    counts[isGood ? "passed" : "failed"]++;
    if (!isGood) console.log(`${name}/${file}\n${report.slice(0, 2000)}`);
  }
}
console.log(`reports: ${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 || counts.passed === 0 ? 1 : 0;
