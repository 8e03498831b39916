import { type Catalogue, catalogue } from "@expounder/wording";

declare module "@expounder/wording" {
  interface Entries extends HttpMessages {}
}

/** The wording of refused requests and bad responses. */
export interface HttpMessages {
  /** `mistake` is a code, such as `CommaExpected`. Lines and columns count from 1. */
  readonly malformedJson: (place?: { mistake: string; line: number; column: number }) => string;
  readonly malformedMultipart: (hasBoundary: boolean) => string;
  readonly malformedText: string;
  readonly unknownCharset: string;
  readonly compressedBody: string;
  readonly nestedTooDeeply: (limit: number) => string;
  readonly tooMuchToCheck: string;
  /** For a key of a query or a form that came `count` times, and takes one value. */
  readonly repeatedKey?: (count: number) => string;
  /** For a good date in a JSON body, where the schema takes only a `Date`. */
  readonly dateInJson: string;
  /** The next three are for the server's log. */
  readonly undeclaredStatus: (status: number, declared: readonly string[]) => string;
  readonly badResponse: (route: string, status: number) => string;
  readonly checkThrew: (route: string) => string;
}

const JSON_MISTAKES: Readonly<Record<string, string>> = {
  TrailingComma: "remove the comma before the bracket",
  UnexpectedEnd: "it ends too early",
  CommaExpected: "a comma is missing",
  ColonExpected: "a colon is missing",
  ValueExpected: "a value is missing",
  PropertyNameExpected: "a key in double quotes is missing",
  CloseBraceExpected: "a } is missing",
  CloseBracketExpected: "a ] is missing",
  EndOfFileExpected: "there is more after the value",
  InvalidSymbol: "keys and strings need double quotes",
  InvalidCommentToken: "comments are not allowed",
  UnexpectedEndOfString: "a string is not closed",
  UnexpectedEndOfNumber: "a number is not complete",
  InvalidEscapeCharacter: "a backslash should be doubled in the string",
  InvalidUnicode: "\\u needs four hexadecimal digits in the string",
  InvalidCharacter: "a control character should be escaped in the string",
};

const english: Required<HttpMessages> = {
  malformedJson: (place) =>
    place
      ? `is not valid JSON: ${JSON_MISTAKES[place.mistake] ?? "it breaks off"} at line ${place.line}, column ${place.column}`
      : "is not valid JSON",
  malformedMultipart: (hasBoundary) =>
    hasBoundary
      ? "is not valid multipart form data"
      : "is not valid multipart form data: Content-Type has no boundary; let the client library set that header",
  malformedText: "is not valid text in its charset, which by default is UTF-8",
  unknownCharset: "should have a known charset, such as utf-8",
  compressedBody: "is not supported; send the body uncompressed",
  nestedTooDeeply: (limit) => `should be nested at most ${limit} levels deep`,
  tooMuchToCheck: "is too large to check, or has too many mistakes to list",
  repeatedKey: (count) => `is repeated: it should be given only once, not ${count} times`,
  dateInJson: "should be a Date, which JSON cannot hold: the server's schema has to take a string here",
  undeclaredStatus: (status, declared) => `has status ${status}, which should be one of: ${declared.join(", ")}`,
  badResponse: (route, status) =>
    `${route} answered ${status} with a response that breaks its contract. The client got 500.`,
  checkThrew: (route) => `${route} could not be checked. The client got 500.`,
};

export type Messages = Catalogue<HttpMessages>;

/** The catalogue that some options choose. */
export const messagesOf = catalogue<HttpMessages>(english);
