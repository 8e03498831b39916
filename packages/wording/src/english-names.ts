import { textMemo } from "@expounder/values";

const TYPES: Readonly<Record<string, string>> = {
  null: "null",
  undefined: "undefined",
  NaN: "NaN",
  defined: "defined",
  finite: "a finite number",
  date: "a valid date",
  map: "a Map",
  set: "a Set",
  file: "a File",
  promise: "a Promise",
};

/** "a string", "an integer", "a URL". */
export const englishType: (type: string) => string = textMemo((type) => {
  if (Object.hasOwn(TYPES, type)) return TYPES[type] as string;
  // "should be a URL" would puzzle somebody who gave one as a string.
  if (type === "URL" || type === "RegExp") return `an instance of ${type}`;
  return `${/^([aeio]|u(?!rl|int|uid|ser|ni))/i.test(type) ? "an" : "a"} ${type}`;
});

const FORMATS: Readonly<Record<string, string>> = {
  email: "an email address",
  "idn-email": "an email address",
  url: "a URL, such as https://example.com",
  uri: "a URL, such as https://example.com",
  iri: "a URL, such as https://example.com",
  "uri-reference": "a URL or a relative reference",
  "iri-reference": "a URL or a relative reference",
  "uri-template": "a URI template",
  uuid: "a UUID",
  guid: "a GUID",
  date: "a date, such as 2030-01-31",
  time: "a time, such as 09:30:00Z",
  "iso-time": "a time, such as 09:30:00",
  "date-time": "a date and time, such as 2030-01-31T09:30:00Z",
  "iso-date-time": "a date and time, such as 2030-01-31T09:30:00",
  duration: "a duration, such as PT1H30M",
  hostname: "a host name",
  "idn-hostname": "a host name",
  ip: "an IP address",
  ipv4: "an IPv4 address",
  ipv6: "an IPv6 address",
  cidr: "an IP range, such as 192.0.2.0/24",
  cidrv4: "an IPv4 range, such as 192.0.2.0/24",
  cidrv6: "an IPv6 range, such as 2001:db8::/32",
  mac: "a MAC address",
  regex: "a regular expression",
  "json-pointer": "a JSON Pointer, such as /a/b",
  "relative-json-pointer": "a relative JSON Pointer, such as 1/a",
  base64: "base64 text",
  byte: "base64 text",
  base64url: "base64url text",
  hex: "hexadecimal text",
  json_string: "JSON text",
  e164: "a phone number, such as +15555550100",
  credit_card: "a card number",
  iban: "an IBAN",
  jwt: "a JSON Web Token",
  emoji: "an emoji",
  lowercase: "in lower case",
  uppercase: "in upper case",
  int32: "a 32-bit integer",
  int64: "a 64-bit integer",
  nanoid: "a Nano ID",
  cuid: "a CUID",
  cuid2: "a CUID2",
  ulid: "a ULID",
  ksuid: "a KSUID",
  xid: "an XID",
};

/** What a value in a format is called. */
export function englishFormat(format: string): string {
  return Object.hasOwn(FORMATS, format) ? (FORMATS[format] as string) : `in the format ${format}`;
}
