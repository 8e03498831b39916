import { createAjv, type Draft, draftOf, META_SCHEMAS, withMetaSchema } from "@expounder/ajv-compiler";
import { compilePattern } from "@expounder/json-schema";
import { explainData, type Schema } from "@expounder/runtime";
import { cached, isObject } from "@expounder/values";
import { messageOf, Stop } from "../stop.js";
import { nameOf, withoutFragment } from "./address.js";
import { type Documents, type Loaded, stopAt, type Trust } from "./documents.js";
import { idOf, locationOf, type Subschema, subschemasOf } from "./references.js";

type Ajv = ReturnType<typeof createAjv>;

/** What a schema is compiled with. */
export interface Compilation {
  readonly documents: Documents;
  /** The schemas from `--ref`. */
  readonly refs: readonly Loaded[];
  readonly draft: Draft | undefined;
  readonly trust: Trust;
}

const MOST_DOCUMENTS = 1000;

// Ajv's optimiser takes longer than it saves, for all but the largest files.
const ajvFor = (draft: Draft): Ajv => createAjv(draft, { validateSchema: false, code: { optimize: false } });
const metaSchemas = new Map<Draft, Schema>();

/** The schema that schemas of a draft must match. */
export function metaSchemaOf(draft: Draft): Schema {
  return cached(metaSchemas, draft, () => ajvFor(draft).getSchema(META_SCHEMAS[draft]) as Schema);
}

const unusable = ({ url }: Loaded): string => `The schema ${nameOf(url)} is not valid.`;

/** The draft of a schema that matches its meta-schema. Any other is explained in its own text. */
async function checkedDraft(document: Loaded, assumed: Draft | undefined): Promise<Draft> {
  let draft: Draft;
  try {
    draft = draftOf(document.value, assumed);
  } catch (error) {
    return stopAt(document, ["$schema"], messageOf(error), unusable(document));
  }
  const explanation = explainData(metaSchemaOf(draft), document.value);
  if (explanation) throw new Stop(unusable(document), await document.report(explanation));
  return draft;
}

/** The schemas of one compilation, which grow as references lead to more. */
class Linker {
  readonly #ajv: Ajv;
  readonly #draft: Draft;
  readonly #compilation: Compilation;
  readonly #added = new Map<Loaded, ReturnType<typeof withMetaSchema>>();

  constructor(draft: Draft, compilation: Compilation) {
    this.#ajv = ajvFor(draft);
    this.#draft = draft;
    this.#compilation = compilation;
  }

  /** Ajv knows a schema object that it has seen, so one may be added under several addresses. */
  async add(document: Loaded, uri: string): Promise<void> {
    if (this.#added.size >= MOST_DOCUMENTS) throw new Stop(`A schema refers to more than ${MOST_DOCUMENTS} files.`);
    const schema = cached(this.#added, document, () => withMetaSchema(document.value, this.#draft));
    try {
      if (!this.#ajv.schemas[uri] && !this.#ajv.refs[uri]) this.#ajv.addSchema(schema, uri);
    } catch (error) {
      const hasId = isObject(document.value) && "$id" in document.value;
      await stopAt(document, hasId ? ["$id"] : [], messageOf(error), unusable(document));
    }
  }

  async compile(root: Loaded, fragment: string): Promise<Schema> {
    for (;;) {
      try {
        const validate = this.#ajv.getSchema(root.url.href + fragment);
        if (validate) return validate as Schema;
      } catch (error) {
        if (isObject(error) && typeof error.missingSchema === "string") {
          await this.#follow(error.missingSchema, String(error.missingRef));
          continue;
        }
        await this.#blamePattern();
        const cause = error instanceof RangeError ? "its references form a loop" : messageOf(error);
        throw new Stop(`The schema ${nameOf(root.url)} cannot be compiled: ${cause}.`);
      }
      throw new Stop(`The schema ${nameOf(root.url)} has nothing at ${fragment}.`);
    }
  }

  *#subschemas(): Generator<Subschema & { document: Loaded }> {
    for (const document of this.#added.keys()) {
      for (const subschema of subschemasOf(document, this.#ajv.opts.uriResolver.resolve))
        yield { ...subschema, document };
    }
  }

  async #follow(uri: string, reference: string): Promise<void> {
    const { resolve } = this.#ajv.opts.uriResolver;
    const bare = (text: string): string => text.replace(/#\/?$/, "");
    for (const { node, path, base, document } of this.#subschemas()) {
      if (typeof node.$ref !== "string" || bare(resolve(base, node.$ref)) !== bare(reference)) continue;
      const blame = (message: string): Promise<never> =>
        stopAt(
          document,
          [...path, "$ref"],
          message,
          `The schema ${nameOf(document.url)} has a $ref that cannot be followed.`,
        );
      if (this.#ajv.schemas[uri] || this.#ajv.refs[uri]) return blame("leads nowhere: that schema has nothing there");
      const url = locationOf(uri, node.$ref, document);
      if (!url) return blame("leads to no schema that is known: pass that schema with --ref");
      let target: Loaded;
      try {
        target = this.#byId(url) ?? (await this.#compilation.documents.load(url, this.#compilation.trust));
      } catch (error) {
        if (error instanceof Stop && !error.report) return blame(`cannot be followed: ${error.message}`);
        throw error;
      }
      if (!this.#added.has(target)) await checkedDraft(target, this.#draft);
      return this.add(target, uri);
    }
    throw new Stop(`The reference ${reference} leads to no schema that is known: pass that schema with --ref.`);
  }

  /** A `--ref` with a relative `$id` answers to that name beside any schema. */
  #byId(url: URL): Loaded | undefined {
    const { href } = withoutFragment(url);
    return this.#compilation.refs.find(({ value }) => href.endsWith(`/${idOf(value)?.replace(/^\.?\/|#$/g, "")}`));
  }

  async #blamePattern(): Promise<void> {
    for (const { node, path, document } of this.#subschemas()) {
      const keys = isObject(node.patternProperties) ? Object.keys(node.patternProperties) : [];
      const patterns = [
        { pattern: node.pattern, at: ["pattern"] },
        ...keys.map((key) => ({ pattern: key, at: ["patternProperties", key] })),
      ];
      for (const { pattern, at } of patterns) {
        try {
          if (typeof pattern === "string") compilePattern(pattern);
        } catch (error) {
          const message = `is not a valid regular expression: ${messageOf(error).split(": ").at(-1)?.toLowerCase()}`;
          await stopAt(document, [...path, ...at], message, unusable(document));
        }
      }
    }
  }
}

/** Compiles a JSON Schema, or its part at `fragment`, with the files and URLs that it refers to. */
export async function compileSchema(root: Loaded, fragment: string, compilation: Compilation): Promise<Schema> {
  const draft = await checkedDraft(root, compilation.draft);
  const linker = new Linker(draft, compilation);
  await linker.add(root, root.url.href);
  for (const ref of compilation.refs) {
    await checkedDraft(ref, draft);
    await linker.add(ref, ref.url.href);
  }
  return linker.compile(root, fragment);
}
