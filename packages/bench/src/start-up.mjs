// What is paid once in a process is measured in fresh processes, which take turns.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load, root } from "./built.mjs";
import { summary } from "./race.mjs";
import { range } from "./subjects.mjs";

const CORPUS = join(root, "../shared/corpus/schemastore");
const WORKFLOW_SCHEMA = join(CORPUS, "schemas/github-workflow.json");

const node = (...args) => execFileSync(process.execPath, args, { cwd: root, encoding: "utf8", stdio: "pipe" });
const evaluate = (code) => Number(node("--input-type=module", "-e", code));
const withCorpus = (run) => () => (existsSync(CORPUS) ? run() : { skipped: "needs ../shared/corpus" });

function importTime(name) {
  return evaluate(`const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`);
}

const FIRST_REPORT = `
  import { readFileSync } from "node:fs";
  import { Ajv } from "ajv";
  import { expoundStr } from "expounder";
  const schema = JSON.parse(readFileSync(${JSON.stringify(WORKFLOW_SCHEMA)}, "utf8"));
  const start = performance.now();
  const validate = new Ajv({ allErrors: true, strict: false }).compile(schema);
  const compiled = performance.now();
  expoundStr(validate, { on: "push", jobs: { build: { steps: [{ uess: "actions/checkout@v4" }] } } });
  console.log((performance.now() - compiled) / (compiled - start));`;

function wallTime(expected, ...args) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: "ignore" });
  if (status !== expected) throw new Error(`${args[0]} ended with ${status}, not ${expected}.`);
  return performance.now() - start;
}

function checkWorkflows(verdict, count) {
  const folder = mkdtempSync(join(tmpdir(), "expounder-bench-"));
  const samples = join(CORPUS, `${verdict}/github-workflow`);
  const texts = readdirSync(samples).map((file) => readFileSync(join(samples, file), "utf8"));
  for (let index = 0; index < count; index++) writeFileSync(join(folder, `${index}.yaml`), texts[index % texts.length]);
  const files = join(folder, count === 1 ? "0.yaml" : "*.yaml");
  const status = verdict === "valid" ? 0 : 1;
  const ours = () => wallTime(status, "dist/esm/cli.js", "check", files, "--schema", WORKFLOW_SCHEMA);
  const peer = () =>
    wallTime(
      status,
      load.resolve("ajv-cli/dist/index.js"),
      "validate",
      "--strict=false",
      "--all-errors",
      "-s",
      WORKFLOW_SCHEMA,
      "-d",
      files,
    );
  try {
    return summary(range(21, () => ours() / peer()));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default [
  [
    "importing expounder",
    "importing zod",
    1,
    () => summary(range(15, () => importTime("expounder") / importTime("zod"))),
  ],
  [
    "the first report on a GitHub workflow",
    "Ajv's compile",
    1,
    withCorpus(() => summary(range(9, () => evaluate(FIRST_REPORT)))),
  ],
  ["expounder check on one valid workflow", "ajv-cli", 0.5, withCorpus(() => checkWorkflows("valid", 1))],
  ["expounder check on 500 valid workflows", "ajv-cli", 1, withCorpus(() => checkWorkflows("valid", 500))],
  ["expounder check on 500 broken workflows", "ajv-cli", 1.5, withCorpus(() => checkWorkflows("invalid", 500))],
];
