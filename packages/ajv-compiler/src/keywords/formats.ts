import type { Ajv } from "ajv";
import addFormats, { type FormatName } from "ajv-formats";

/** What RFC 3987 lets an IRI hold beyond a URI. */
const WIDE = /[\u00a0-\ud7ff\ue000-\ufdcf\ufdf0-\uffef\u{10000}-\u{10fffd}]/gu;

function matches(name: FormatName, text: string | undefined): boolean {
  const format = addFormats.default.get(name) as RegExp | ((text: string) => boolean);
  return text !== undefined && (typeof format === "function" ? format(text) : format.test(text));
}

/** A host name in Punycode, by the rules that browsers follow. */
function asciiHost(host: string): string | undefined {
  if (/^[\w.-]*$/.test(host) && !/(^|\.)xn--/i.test(host)) return host;
  if (/[\s/\\?#@:%[\]]|(^|\.)-|-(\.|$)/.test(host) || !URL.canParse(`http://${host}`)) return undefined;
  return new URL(`http://${host}`).hostname;
}

function asciiEmail(address: string): string {
  const at = address.lastIndexOf("@");
  return `${address.slice(0, Math.max(0, at)).replace(WIDE, "a")}@${asciiHost(address.slice(at + 1)) ?? ""}`;
}

/** Adds ajv-formats, and the international formats that it lacks. Each is checked as the ASCII that it maps to. */
export function addAllFormats(ajv: Ajv): void {
  addFormats.default(ajv);
  ajv.addFormat("iri", (text) => matches("uri", text.replace(WIDE, "%80")));
  ajv.addFormat("iri-reference", (text) => matches("uri-reference", text.replace(WIDE, "%80")));
  ajv.addFormat("idn-hostname", (text) => matches("hostname", asciiHost(text)));
  ajv.addFormat("idn-email", (text) => matches("email", asciiEmail(text)));
}
