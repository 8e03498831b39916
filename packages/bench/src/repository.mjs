// A bare `expounder check` beside v8r, both with a warm cache. Every schema comes from a server in this process.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { root } from "./built.mjs";
import { summary } from "./race.mjs";

const CORPUS = join(root, "../shared/corpus/schemastore");
const [FILES, SCHEMAS, ROUNDS] = [400, 15, 5];
/** As many entries as SchemaStore has, since each must be read and matched. */
const ENTRIES = 1400;

const schemaText = (name) => readFileSync(join(CORPUS, `schemas/${name}.json`), "utf8");
const samplesOf = (name) => readdirSync(join(CORPUS, "valid", name)).filter((file) => /\.(json|ya?ml)$/.test(file));

/** The schemas with the most samples, of those that refer to no other. */
function chosenSchemas() {
  return readdirSync(join(CORPUS, "valid"))
    .filter((name) => !/"\$ref": ?"[^#]/.test(schemaText(name)))
    .sort((a, b) => samplesOf(b).length - samplesOf(a).length)
    .slice(0, SCHEMAS);
}

function writeRepository(folder, names) {
  for (let index = 0; index < FILES; index++) {
    const name = names[index % SCHEMAS];
    const samples = samplesOf(name);
    const sample = samples[Math.floor(index / SCHEMAS) % samples.length];
    // A sample's own modeline leads out of the corpus.
    const text = readFileSync(join(CORPUS, "valid", name, sample), "utf8").replace(/^#.*\$schema.*$/gm, "#");
    mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, name, `${index}${extname(sample)}`), text);
  }
}

async function raceV8r(v8r) {
  const names = chosenSchemas();
  const scratch = mkdtempSync(join(tmpdir(), "expounder-bench-"));
  const cwd = join(scratch, "repository");
  const server = createServer(({ url }, response) =>
    response.end(url === "/catalog.json" ? JSON.stringify({ schemas }) : schemaText(url.slice(1, -5))),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  const site = `http://127.0.0.1:${server.address().port}`;
  const used = names.map((name) => ({ name, url: `${site}/${name}.json`, fileMatch: [`${name}/*`] }));
  const unused = Array.from({ length: ENTRIES - SCHEMAS }, (_, index) => ({
    url: `${site}/unused-${index}.json`,
    fileMatch: [`tool-${index}.json`, `**/.tool-${index}/*.yml`],
  }));
  const schemas = [...used, ...unused];
  writeRepository(cwd, names);
  // Given any catalogue but its configuration's own, v8r would fetch from SchemaStore. So it gets just the entries in use.
  const customCatalog = { schemas: used.map(({ url, ...entry }) => ({ ...entry, location: url })) };
  writeFileSync(join(scratch, "v8r.json"), JSON.stringify({ customCatalog }));
  const env = {
    TMPDIR: scratch,
    V8R_CONFIG_FILE: join(scratch, "v8r.json"),
    EXPOUNDER_CACHE_DIR: join(scratch, "cache"),
    EXPOUNDER_CATALOG: `${site}/catalog.json`,
  };
  const time = async (...args) => {
    const start = performance.now();
    const [status] = await once(spawn(process.execPath, args, { cwd, env, stdio: "ignore" }), "close");
    if (status !== 0) throw new Error(`${args[0]} ended with ${status}.`);
    return performance.now() - start;
  };
  try {
    const ratios = [];
    for (let round = 0; round <= ROUNDS; round++) {
      ratios.push((await time(join(root, "dist/esm/cli.js"), "check")) / (await time(v8r, "*/*")));
    }
    // The first round fills the caches.
    return summary(ratios.slice(1));
  } finally {
    server.close();
    rmSync(scratch, { recursive: true });
  }
}

function run() {
  if (!existsSync(CORPUS)) return { skipped: "needs ../shared/corpus" };
  if (!process.env.V8R) return { skipped: "needs V8R, the folder of the package v8r" };
  return raceV8r(join(process.env.V8R, "src/index.js"));
}

export default [[`a repository of ${FILES} files with ${SCHEMAS} schemas`, "v8r", 1, run]];
