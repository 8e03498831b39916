import type { ReportMessages } from "@expounder/wording";
import type { CheckMessages } from "../../gen/src/messages.js";
import type { HttpMessages } from "../../http/src/messages.js";
import type { SourceMessages } from "../../source/src/messages.js";

/**
 * The wording catalogue: every word that Expounder writes. Entries that came after the first
 * release are optional, and fall back to English.
 */
export interface Messages extends ReportMessages, CheckMessages, HttpMessages, SourceMessages {}
