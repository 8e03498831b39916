// An application that explains its own configuration file: node load-config.mjs [file]
import { readFileSync } from "node:fs";
import { jsonSchema } from "expounder/ajv";
import { ensureSource, SourceError } from "expounder/source";

const App = jsonSchema(JSON.parse(readFileSync(new URL("schemas/app.json", import.meta.url), "utf8")));
const file = process.argv[2] ?? "config/app.yaml";

try {
  const config = ensureSource(App, readFileSync(file), { file });
  console.log(`Starting ${config.name}`);
} catch (error) {
  if (!(error instanceof SourceError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
