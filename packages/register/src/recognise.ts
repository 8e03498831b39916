import { isObject } from "@expounder/core";

/** Where an error keeps what a validator said. */
export interface Evidence {
  /** What `explainError` reads. */
  readonly source: unknown;
  /** The error is an application's own, so its message says something that the report does not. */
  readonly hasOwnMessage: boolean;
}

/** The fields in which validators' errors keep their issues, and with them parts of the value. */
export const ISSUE_FIELDS = ["issues", "errors", "arkErrors", "validation"] as const;

const VALIDATORS_ERROR = /^(\$?ZodError|ValiError|TraversalError)$/;
const ZOD_CODE = /^(invalid_\w+|too_(big|small)|not_(multiple_of|finite)|unrecognized_keys|custom)$/;

/** Whether an issue has the marks of zod, Ajv, Valibot or ArkType, and not just a message. */
function isValidatorsIssue(issue: unknown): boolean {
  if (!isObject(issue)) return false;
  if (typeof issue.keyword === "string") return typeof issue.instancePath === "string" && isObject(issue.params);
  if (typeof issue.message !== "string") return false;
  const isZod = Array.isArray(issue.path) && ZOD_CODE.test(String(issue.code));
  return isZod || ("kind" in issue && "received" in issue) || ("code" in issue && "propString" in issue);
}

function isValidatorsList(issues: unknown): boolean {
  return Array.isArray(issues) && issues.length > 0 && issues.every(isValidatorsIssue);
}

/** Standard Schema's guide throws `new Error(JSON.stringify(result.issues))`. */
function issuesInMessage({ message }: Readonly<Record<string, unknown>>): unknown {
  try {
    return typeof message === "string" && message.startsWith("[") ? JSON.parse(message) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Picks validation errors out of all others. It is stricter than `explainError`, whose caller
 * already knows what it caught: a linter's or an API's error may have `issues` or `errors` too.
 */
export function evidenceIn(error: unknown): Evidence | undefined {
  if (!isObject(error)) return undefined;
  const name = String(error.name);
  if (VALIDATORS_ERROR.test(name) || error.ajv === true || isValidatorsList(error)) {
    return { source: error, hasOwnMessage: false };
  }
  const quoted = issuesInMessage(error);
  const held = ISSUE_FIELDS.map((field) => error[field]).find(isValidatorsList);
  if (isValidatorsList(quoted)) return { source: held ?? quoted, hasOwnMessage: false };
  // A Standard Schema issue may be a bare message, so there the error's name has to vouch for it.
  const source = held ?? (/Schema|Validation/.test(name) && Array.isArray(error.issues) ? error.issues : undefined);
  if (source === undefined) return undefined;
  const isEcho = (source as unknown[]).some((issue) => isObject(issue) && issue.message === error.message);
  return { source, hasOwnMessage: !isEcho && typeof error.message === "string" && error.message !== "" };
}
