import { detectWidth } from "@expounder/printer";
import type { Schema } from "@expounder/runtime";
import { type Settings, settingsOf } from "@expounder/source";
import type { Check } from "./arguments.js";
import { Catalogs } from "./choice/catalogs.js";
import { Chooser } from "./choice/chooser.js";
import type { Progress } from "./progress.js";
import { loadProject, type Project } from "./project/config.js";
import { addressOf } from "./schemas/address.js";
import type { Catalog } from "./schemas/catalog.js";
import type { Documents } from "./schemas/documents.js";
import { loadMessages } from "./schemas/messages.js";
import { SCHEMA_SHAPE } from "./schemas/misspelled-keywords.js";
import { Schemas } from "./schemas/schemas.js";
import { messageOf, Stop } from "./stop.js";

/** What the files of one call are checked with. */
export interface Run {
  readonly check: Check;
  readonly settings: Settings;
  readonly progress: Progress;
  readonly project: Project;
  readonly documents: Documents;
  readonly schemas: Schemas;
  readonly chooser: Chooser;
  readonly catalogs: Catalogs;
  /** The schema of `--schema`. */
  readonly given: Schema | undefined;
  /** Set where catalogues decide which files are checked at all. A file with no schema is then skipped. */
  readonly catalog: Catalog | undefined;
}

export async function settingsFor({
  syntax,
  encoding,
  printer,
  messages: path,
  output,
  format,
}: Check): Promise<Settings> {
  const isForTerminal = output === undefined && (format === undefined || format === "pretty");
  const width = printer.width ?? detectWidth(isForTerminal ? process.stdout : undefined);
  const messages = path === undefined ? undefined : await loadMessages(path);
  try {
    return settingsOf({ ...printer, width, messages, syntax, encoding, warnings: true });
  } catch (error) {
    throw new Stop(messageOf(error));
  }
}

/** Loads what the call and the configuration name, so that a fault in it stops the run before any file is read. */
export async function prepareRun(
  check: Check,
  plain: Settings,
  documents: Documents,
  progress: Progress,
): Promise<Run> {
  const project = await loadProject(check, documents);
  const schemas = new Schemas(check, documents);
  await schemas.loadRefs();
  const catalogs = new Catalogs(check, project, documents);
  const given = check.schema === undefined ? undefined : await schemas.given(addressOf(check.schema));
  const catalog =
    !given && (check.isBare || check.isAuto || check.catalogs.length > 0) ? await catalogs.load() : undefined;
  const settings = { ...plain, keywords: SCHEMA_SHAPE, leniency: { checkedTags: project.checkedTags } };
  const chooser = new Chooser(project, schemas, catalogs);
  return { check, settings, progress, project, documents, schemas, chooser, catalogs, given, catalog };
}
