import {
  compileLinked,
  type Draft,
  draftOf,
  type Linked,
  link,
  type Missing,
  metaSchemaOf,
  Registry,
  withTwin,
} from "@expounder/ajv-compiler";
import { compilePattern, mapAt } from "@expounder/json-schema";
import { explainData, type Schema } from "@expounder/runtime";
import { uniqueBy } from "@expounder/values";
import { LateStop, messageOf, OutOfReach, Stop } from "../stop.js";
import { isRemote, nameOf, withoutFragment } from "./address.js";
import { type Documents, type Loaded, stopAt, stopWith, type Trust } from "./documents.js";
import { SCHEMA_VETTING } from "./holds-schema.js";
import { idOf, locationsOf } from "./references.js";

/** What a schema is compiled with. */
export interface Compilation {
  readonly documents: Documents;
  /** The schemas from `--ref`. */
  readonly refs: readonly Loaded[];
  readonly draft: Draft | undefined;
  readonly trust: Trust;
  /** Gains the documents of each schema that could be compiled. */
  readonly used: Set<Loaded>;
}

const MOST_DOCUMENTS = 1000;

const unusable = ({ url }: Loaded): string => `The schema ${nameOf(url)} is not valid.`;

async function checkAgainstMeta(document: Loaded, draft: Draft): Promise<void> {
  const meta = metaSchemaOf(draft);
  const explanation = meta(document.value) ? undefined : explainData(meta, document.value);
  if (explanation) await stopWith(document, explanation, unusable(document));
}

/** The draft of a schema. Someone else's may bend its meta-schema, for as long as it can be compiled. */
async function checkedDraft(document: Loaded, assumed: Draft | undefined): Promise<Draft> {
  let draft: Draft;
  try {
    draft = draftOf(document.value, assumed);
  } catch (error) {
    return stopAt(document, ["$schema"], messageOf(error), unusable(document));
  }
  if (!isRemote(document.url)) await checkAgainstMeta(document, draft);
  return draft;
}

/** The schema that a reference needs. A `--ref` with a relative `$id` answers to that name beside any schema. */
async function follow(
  { uri, written, path }: Missing,
  from: Loaded,
  { documents, refs, trust }: Compilation,
): Promise<Loaded> {
  const summary = `The schema ${nameOf(from.url)} has a $ref that cannot be followed`;
  if (uri === undefined) return stopAt(from, path, "leads nowhere: that schema has nothing there", `${summary}.`);
  let first: Stop | undefined;
  for (const url of locationsOf(uri, written, from)) {
    const { href } = withoutFragment(url);
    const given = refs.find(({ value }) => href.endsWith(`/${idOf(value)?.replace(/^\.?\/|#$/g, "")}`));
    try {
      return given ?? (await documents.load(url, trust, SCHEMA_VETTING));
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      first ??= error;
    }
  }
  if (!first) return stopAt(from, path, "leads to no schema that is known: pass that schema with --ref", `${summary}.`);
  return stopAt(from, path, `cannot be followed: ${first.message}`, `${summary}: ${first.message}`, OutOfReach);
}

async function checkPatterns({ origins }: Linked, documents: ReadonlyMap<string, Loaded>): Promise<void> {
  for (const [copy, { resource, path }] of origins) {
    const keys = Object.keys(mapAt(copy, "patternProperties") ?? {});
    for (const [pattern, ...at] of [[copy.pattern, "pattern"], ...keys.map((key) => [key, "patternProperties", key])]) {
      try {
        if (typeof pattern === "string") compilePattern(pattern);
      } catch (error) {
        const document = documents.get(resource.document) as Loaded;
        const message = `is not a valid regular expression: ${messageOf(error).split(": ").at(-1)?.toLowerCase()}`;
        await stopAt(document, [...path, ...at], message, unusable(document));
      }
    }
  }
}

/** Compiles a JSON Schema, or its part at `fragment`, with the files and URLs that it refers to. */
export async function compileSchema(root: Loaded, fragment: string, compilation: Compilation): Promise<Schema> {
  const draft = await checkedDraft(root, compilation.draft);
  const registry = new Registry();
  const documents = new Map<string, Loaded>();
  const add = async (document: Loaded, uri: string): Promise<void> => {
    if (documents.size >= MOST_DOCUMENTS) throw new Stop(`A schema refers to more than ${MOST_DOCUMENTS} files.`);
    if (documents.get(document.base.href) !== document) await checkedDraft(document, draft);
    documents.set(document.base.href, document);
    for (const each of [document.base.href, uri]) registry.add(document.value, each, draft);
  };
  documents.set(root.base.href, root);
  const top = registry.add(root.value, root.base.href, draft);
  for (const document of [root, ...compilation.refs]) await add(document, document.url.href);
  const start = registry.resolve(fragment, top.resource);
  if (!start)
    throw new (isRemote(root.url) ? OutOfReach : Stop)(`The schema ${nameOf(root.url)} has nothing at ${fragment}.`);

  const blame = async (error: unknown): Promise<never> => {
    for (const document of documents.values()) await checkAgainstMeta(document, draftOf(document.value, draft));
    const cause = error instanceof RangeError ? "its references form a loop" : messageOf(error);
    const summary = `The schema ${nameOf(root.url)} cannot be compiled: ${cause}.`;
    return stopAt(root, [], `cannot be compiled: ${cause}`, summary);
  };
  try {
    let linked = link(start, registry);
    // Each round fetches, all at once, what the schemas of the round before refer to.
    for (; linked.missing.length > 0; linked = link(start, registry)) {
      const wanted = uniqueBy(linked.missing, ({ uri }) => uri);
      const found = await Promise.allSettled(
        wanted.map((each) => follow(each, documents.get(each.document) ?? root, compilation)),
      );
      for (const [index, result] of found.entries()) {
        if (result.status === "rejected") throw result.reason;
        await add(result.value, wanted[index]?.uri as string);
      }
    }
    await checkPatterns(linked, documents);
    const lateFault = (error: unknown): Error => new LateStop(() => blame(error));
    // Ajv's optimiser takes longer than it saves, for all but the largest files.
    const schema = withTwin((options) => compileLinked(linked, options, lateFault), { code: { optimize: false } });
    for (const document of documents.values()) compilation.used.add(document);
    return schema;
  } catch (error) {
    if (error instanceof Stop) throw error;
    return blame(error);
  }
}
