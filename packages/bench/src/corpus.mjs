import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { z } from "zod";
import { root } from "./built.mjs";

const FOLDER = join(root, "../shared/corpus");
const EVERY = 8;

/** The first planted mistake of every eighth schema of the corpus, or nothing where there is no corpus. */
export async function plantedMistakes(validator) {
  if (!existsSync(FOLDER)) return undefined;
  const { compile, readCorpus } = await import(pathToFileURL(join(FOLDER, "corpus.mjs")));
  return [...readCorpus(join(FOLDER, "schemastore"))].flatMap(({ schema, cases }, index) => {
    const planted = index % EVERY === 0 && cases.find(({ zod }) => zod || validator === "ajv");
    if (!planted) return [];
    return { schema: validator === "ajv" ? compile(schema) : z.fromJSONSchema(schema), value: planted.value };
  });
}
