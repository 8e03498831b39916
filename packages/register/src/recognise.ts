import { isObject } from "@expounder/values";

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
 * What `explainError` should read, if this is a validation error. It is stricter than `explainError`,
 * whose caller knows what it caught: a linter's or an API's error may have `issues` or `errors` too.
 */
export function issuesOf(error: unknown): unknown {
  if (!isObject(error)) return undefined;
  const name = String(error.name);
  if (VALIDATORS_ERROR.test(name) || error.ajv === true || isValidatorsList(error)) return error;
  const found = [...ISSUE_FIELDS.map((field) => error[field]), issuesInMessage(error)].find(isValidatorsList);
  // A Standard Schema issue may be a bare message, so there the error's name has to vouch for it.
  return found ?? (/Schema|Validation/.test(name) && Array.isArray(error.issues) ? error.issues : undefined);
}

/** What the application put in a validation error's message, without what the validator did. */
export function ownWordsOf(error: Readonly<Record<string, unknown>>): string {
  const { name, message, issues } = error;
  if (typeof message !== "string" || name === "TraversalError") return "";
  const quoted = Array.isArray(issues) && isObject(issues[0]) ? String(issues[0].message) : "";
  const start = message.search(/\[\s*\{\s*"/);
  const own = start >= 0 ? message.slice(0, start) : message.replace(quoted, "");
  return error.ajv === true && own === "validation failed" ? "" : own.trim();
}
