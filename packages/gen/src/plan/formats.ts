import type { Arbitrary } from "fast-check";
import type { FastCheck } from "../fast-check.js";

export type Format = (fc: FastCheck) => Arbitrary<string>;

const matching =
  (pattern: RegExp): Format =>
  (fc) =>
    fc.stringMatching(pattern);
const instant =
  (part: (iso: string) => string): Format =>
  (fc) =>
    fc.integer({ min: 0, max: 2 ** 42 }).map((time) => part(new Date(time).toISOString()));
const prefixed =
  (address: Format, bits: number): Format =>
  (fc) =>
    fc.tuple(address(fc), fc.nat(bits)).map((parts) => parts.join("/"));

// Validators differ at the edges of a format, so these keep to what all of them accept. Hosts are reserved for examples.
const email = matching(/^[a-z][a-z0-9]{0,7}([._+-][a-z0-9]{1,6})?@([a-z]{1,8}\.)?example\.(com|org|net)$/);
const hostname = matching(/^([a-z][a-z0-9]{0,7}\.){0,2}example\.(com|org|net)$/);
const url = matching(
  /^https?:\/\/([a-z]{1,8}\.)?example\.(com|org|net)(\/[a-z0-9_-]{1,8}){0,3}(\?[a-z]{1,4}=[a-z0-9]{1,6})?$/,
);
const ipv4: Format = (fc) => fc.ipV4();
const ipv6 = matching(/^([0-9a-f]{1,4}:){7}[0-9a-f]{1,4}$/);
const uuid: Format = (fc) => fc.uuid();
const base64: Format = (fc) => fc.string().map((text) => btoa(text));
const base64url = (text: string): string => btoa(text).replaceAll("=", "").replaceAll("+", "-").replaceAll("/", "_");

/** Generators for the formats of JSON Schema, and for those of zod that have no pattern to go by. */
export const FORMATS: ReadonlyMap<string, Format> = new Map(
  Object.entries({
    email,
    "idn-email": email,
    hostname,
    "idn-hostname": hostname,
    url,
    iri: url,
    "uri-reference": url,
    "iri-reference": url,
    "uri-template": url,
    uuid,
    guid: uuid,
    ip: ipv4,
    ipv4,
    ipv6,
    cidr: prefixed(ipv4, 32),
    cidrv4: prefixed(ipv4, 32),
    cidrv6: prefixed(ipv6, 128),
    base64,
    byte: base64,
    base64url: (fc) => fc.string().map(base64url),
    jwt: (fc) =>
      fc.nat().map((sub) => ['{"alg":"HS256","typ":"JWT"}', `{"sub":"${sub}"}`, "unsigned"].map(base64url).join(".")),
    date: instant((iso) => iso.slice(0, 10)),
    time: instant((iso) => iso.slice(11)),
    "iso-time": instant((iso) => iso.slice(11, 19)),
    "date-time": instant((iso) => iso),
    "iso-date-time": instant((iso) => iso.slice(0, 19)),
    duration: matching(/^P([1-9][0-9]?D|T[1-9][0-9]?H([1-5]?[0-9]M)?)$/),
    regex: matching(/^[a-z]{1,5}[*+?]?$/),
    "json-pointer": matching(/^(\/[a-z0-9]{1,6}){0,3}$/),
    "relative-json-pointer": matching(/^[0-9](\/[a-z0-9]{1,6}){0,3}$/),
    emoji: (fc) => fc.constantFrom("😀", "🎉", "🌍"),
    ulid: (fc) => fc.ulid(),
    cuid: matching(/^c[a-z0-9]{24}$/),
    cuid2: matching(/^[a-z][a-z0-9]{23}$/),
    nanoid: matching(/^[a-zA-Z0-9_-]{21}$/),
  } satisfies Record<string, Format>),
);

/** The same address with at least `min` characters, for the formats that have room for more. */
export function lengthened(format: string, text: string, min: number): string {
  const padding = "a".repeat(Math.max(0, min - text.length));
  if (padding === "") return text;
  const maker = FORMATS.get(format);
  if (maker === email) return padding + text;
  if (maker === hostname) return `${padding.replace(/a{60}(?=a)/g, (label) => `${label.slice(1)}.`)}.${text}`;
  return maker === url ? `${text}/${padding.slice(1)}` : text;
}

/** Formats that any text can be brought into. */
export const CASES: ReadonlyMap<string, (text: string) => string> = new Map([
  ["lowercase", (text: string) => text.toLowerCase()],
  ["uppercase", (text: string) => text.toUpperCase()],
]);
