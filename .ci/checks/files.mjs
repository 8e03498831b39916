// Runs the command line on a folder of real schemas and files. Every file under valid/NAME must pass
// against schemas/NAME.json, and every file under invalid/NAME must fail at the right line. At most 1% of the
// valid files may get a warning that is a guess, since in those files any such is counted as false.
import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { getStaticTOMLValue, parseTOML, traverseNodes } from "toml-eslint-parser";
import { isAlias, isMap, parseDocument } from "yaml";

const [corpus] = process.argv.slice(2);

// Where a path is written, by each parser's own look-up: [start of its key or else its value, end of its value].
const locators = {
  json(text, path) {
    const node = findNodeAtLocation(parseTree(text), path);
    return node && [node.parent?.type === "property" ? node.parent.offset : node.offset, node.offset + node.length];
  },
  yaml(text, path) {
    const document = parseDocument(text);
    let [key, node] = [undefined, document.contents];
    for (const step of path) {
      const parent = isAlias(node) ? node.resolve(document) : node;
      const pair = isMap(parent) ? parent.items.findLast((item) => String(item.key.value) === step) : undefined;
      [key, node] = pair ? [pair.key, pair.value] : [undefined, parent?.items?.[step]];
    }
    return node ? [(key ?? node).range[0], node.range[1]] : path.length === 0 ? [0, 0] : undefined;
  },
  toml(text, path) {
    const pathOf = (node) => {
      if (!node.parent) return [];
      if (node.type === "TOMLTable") return node.resolvedKey;
      if (node.type === "TOMLKeyValue") return [...pathOf(node.parent), ...getStaticTOMLValue(node.key)];
      return [...pathOf(node.parent), ...(node.parent.elements ? [node.parent.elements.indexOf(node)] : [])];
    };
    let found = path.length === 0 && !/^[^#\n]/m.test(text) ? [0, 0] : undefined;
    const enterNode = (node) => {
      const own = node.type === "Program" || node.type === "TOMLTopLevelTable" ? undefined : pathOf(node);
      if (own && path.every((step, index) => step === own[index])) found ??= node.range;
    };
    traverseNodes(parseTOML(text), { enterNode, leaveNode() {} });
    return found;
  },
};

function wrongLine(file, { kind, path, line }) {
  if (["syntax", "encoding", "limit", "unreadable", "schema"].includes(kind)) return `fails for its ${kind}`;
  // A slip's path is where its line belongs, which the file does not have yet. The scorer of slips checks its line.
  if (kind === "slip") return undefined;
  const text = readFileSync(file, "utf8").replace(/^\ufeff/, "");
  const range = locators[file.match(/\w+$/)[0].replace("yml", "yaml")](text, path);
  if (!range) return `has nothing at ${JSON.stringify(path)}`;
  const lineOf = (offset) => text.slice(0, offset).split("\n").length;
  // A value may start on the line after its key.
  const valueStart = range[0] + (text.slice(...range).match(/^.*:\s*\n\s*/)?.[0].length ?? 0);
  const isRight = line === lineOf(range[0]) || line === lineOf(valueStart) || (kind === "duplicate-key" && line > 0);
  return isRight ? undefined : `is reported on line ${line}, but ${JSON.stringify(path)} is on ${lineOf(range[0])}`;
}

function check(name, files) {
  const args = ["dist/esm/cli.js", "check", ...files, "--schema", join(corpus, "schemas", `${name}.json`)];
  return new Promise((resolve, reject) => {
    const options = { maxBuffer: 2 ** 28 };
    execFile(
      process.execPath,
      [...args, "--format", "json", "--offline", "--no-cache"],
      options,
      (_, stdout, stderr) => {
        if (stdout === "") reject(new Error(`${name}: ${stderr}`));
        else resolve(JSON.parse(stdout).files);
      },
    );
  });
}

const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder).map((file) => join(folder, file)) : []);
const names = readdirSync(join(corpus, "schemas")).map((file) => file.replace(/\.json$/, ""));
const tally = { valid: 0, invalid: 0, problems: 0 };
const misses = [];
const warned = [];

async function work() {
  for (let name = names.pop(); name; name = names.pop()) {
    const [valid, invalid] = ["valid", "invalid"].map((sort) => filesIn(join(corpus, sort, name)));
    if (valid.length + invalid.length === 0) continue;
    const reports = new Map((await check(name, [...valid, ...invalid])).map((report) => [report.file, report]));
    for (const file of valid) {
      // A schema states what is deprecated, so that is no guess.
      const guess = reports.get(file).warnings?.find(({ kind }) => kind !== "deprecated");
      if (guess)
        warned.push(`${file}:${guess.line}: ${guess.path.at(-1)} ${[guess.message, ...guess.hints].join("; ")}`);
      if (reports.get(file).valid) tally.valid++;
      else misses.push(`${file} fails: ${reports.get(file).problems[0].message}`);
    }
    for (const file of invalid) {
      const { problems } = reports.get(file);
      const wrong = problems.length === 0 ? ["passes"] : problems.flatMap((problem) => wrongLine(file, problem) ?? []);
      if (wrong.length === 0) tally.invalid++;
      tally.problems += problems.length;
      misses.push(...wrong.map((how) => `${file} ${how}`));
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
if (warned.length > tally.valid / 100) misses.push("more than 1% of the valid files get a warning");
for (const warning of warned) console.log(warning);
console.log(`${warned.length} valid files get a warning that is a guess`);
for (const miss of misses) console.log(miss);
console.log(
  `${tally.valid} valid files pass, and ${tally.invalid} invalid files fail at the right line (${tally.problems} problems); ${misses.length} misses`,
);
process.exit(misses.length === 0 && tally.valid > 0 && tally.invalid > 0 ? 0 : 1);
