import { settingsOf } from "@expounder/source";
import { isRecord } from "@expounder/values";
import type { MessageOverrides } from "@expounder/wording";
import { Progress } from "../progress.js";
import { Stop } from "../stop.js";
import { addressOf, isModule } from "./address.js";
import { Documents, FULL_TRUST } from "./documents.js";
import { importModule } from "./module.js";

/** The entries of the wording catalogue that a data file holds, or that a module exports. */
export async function loadMessages(source: string): Promise<MessageOverrides> {
  const url = addressOf(source);
  let messages: unknown;
  if (isModule(url)) messages = (await importModule(url))[url.hash.slice(1) || "default"];
  else {
    const documents = new Documents(
      { isOffline: true, timeoutSeconds: 0, cacheDir: false },
      settingsOf(),
      new Progress(process.stderr),
    );
    messages = (await documents.load(url, FULL_TRUST)).value;
  }
  if (isRecord(messages)) return messages as MessageOverrides;
  throw new Stop(`${source} should hold an object with entries of the wording catalogue.`);
}
