import { type Budget, type Fact, type Rule, withOriginals } from "@expounder/model";
import { type Issue, typeFact } from "./dialect.js";
import { boundRule, formatRule, patternRule, predicateFact, substringRule } from "./rules.js";
import { type Config, type ErrorMap, isStock, messageFrom } from "./zod4-config.js";

/** A schema or a check, as far as zod documents it for library authors. */
export interface Internals {
  readonly _zod: { readonly def: Readonly<Record<string, unknown>> & { readonly error?: ErrorMap } };
}

/** An issue as a run gives it (with `inst`, often without `message`), or as a `ZodError` holds it. */
export type Zod4Issue = Readonly<Record<string, unknown>> & {
  readonly path?: readonly unknown[];
  readonly message?: string;
  readonly inst?: Internals;
  readonly schema?: Internals;
};

/** zod does not mark its users' messages, so a finished one is compared with what zod would have said. */
function customMessage(issue: Zod4Issue, { customError, localeError }: Config): string | undefined {
  const { message, inst, schema } = issue;
  if (!message)
    return (
      messageFrom(inst?._zod.def.error, issue) ??
      messageFrom(schema?._zod.def.error, issue) ??
      messageFrom(customError, issue)
    );
  if (isStock(message)) return undefined;
  const inputs = "input" in issue || issue.code !== "invalid_type" ? [issue.input] : ONE_OF_EACH_TYPE;
  return inputs.some((input) => message === messageFrom(localeError, { ...issue, input })) ? undefined : message;
}

/** A locale names the type of the input, which a finished issue has lost. */
const ONE_OF_EACH_TYPE = [undefined, null, "", 0, Number.NaN, true, [], {}];

export function readIssues(issues: unknown, budget: Budget, config: Config, rivals = 0): Issue[] {
  const read = (issue: Zod4Issue): Issue => readIssue(issue, budget, config);
  return Array.isArray(issues) ? budget.read(withOriginals<Zod4Issue>(issues), read, rivals) : [];
}

function readIssue(issue: Zod4Issue, budget: Budget, config: Config): Issue {
  const custom = customMessage(issue, config);
  const path = issue.path ?? [];
  // Early releases have no code for this.
  const instance = custom?.match(/^Input not instance of (\w+)$/)?.[1];
  if (instance) return { type: "fact", fact: typeFact(instance), path };
  switch (issue.code) {
    case "unrecognized_keys":
      return { type: "unknown-keys", keys: budget.read(issue.keys as unknown[], (key) => key), path, custom };
    case "invalid_union": {
      if (issue.inclusive === false)
        return { type: "ambiguous", matches: (issue.matches ?? []) as number[], path, custom };
      const branches = ((issue.errors ?? []) as unknown[]).map((branch, index, all) =>
        readIssues(branch, budget, config, all.length - 1 - index),
      );
      return { type: "union", branches, tags: issue.options as unknown[] | undefined, path, custom };
    }
    case "invalid_key":
      return { type: "key", issues: readIssues(issue.issues, budget, config), path, custom };
    case "invalid_element":
      return { type: "member", issues: readIssues(issue.issues, budget, config), path: [...path, issue.key], custom };
    default: {
      // A file's type is reported as if it were the value.
      if (issue.code === "invalid_value" && issue.inst?._zod.def.check === "mime_type") {
        return { type: "fact", fact: formatRule((issue.values as string[]).join(", ")), path, custom, seen: undefined };
      }
      const { input } = issue;
      // A finished issue has lost its input, but its message still tells when there was none.
      const isKnown = input !== undefined || "input" in issue || issue.message?.endsWith(", received undefined");
      const isSeen = isKnown && (issue.code !== "custom" || !isAimed(issue));
      return { type: "fact", fact: factOf(issue), path, custom, seen: isSeen ? { value: input } : undefined };
    }
  }
}

/** A refinement's input is the whole value that it was given, whatever path it points at. */
function isAimed({ inst, input }: Zod4Issue): boolean {
  return (
    !inst?._zod.def.fn || Boolean((inst._zod.def.path as unknown[] | undefined)?.length) || typeof input === "object"
  );
}

function factOf(issue: Zod4Issue): Fact {
  switch (issue.code) {
    case "invalid_type":
      return typeFact(issue.expected === "number" && typeof issue.received === "string" ? "finite" : issue.expected);
    case "too_small":
      return boundRule(issue.origin, "min", issue.minimum, issue.inclusive !== false, issue.exact === true);
    case "too_big":
      return boundRule(issue.origin, "max", issue.maximum, issue.inclusive !== false, issue.exact === true);
    case "not_multiple_of":
      return { kind: "multiple-of", divisor: issue.divisor as number };
    case "invalid_value":
      return { kind: "one-of", allowed: issue.values as unknown[] };
    case "invalid_format":
      return variantRule(issue) ?? stringRule(issue);
    default:
      return predicateFact(issue.inst?._zod.def.fn);
  }
}

/** A format that its options narrow is named with them, or the message would deny what is true. */
function variantRule({ format, inst, input }: Zod4Issue): Rule | undefined {
  const { version, precision, protocol, hostname, offset } = inst?._zod.def ?? {};
  const hasOffset =
    format === "datetime" && !offset && /[+-]\d\d:\d\d$/.test(typeof input === "string" ? input.slice(-6) : "");
  const given = {
    version: version && Number(String(version).slice(1)),
    precision,
    protocol,
    hostname,
    offset: hasOffset ? "Z" : undefined,
  };
  const options = Object.entries(given).flatMap(([name, value]) =>
    value === undefined || value === null ? [] : [[name, typeof value === "number" ? value : String(value)]],
  );
  if (options.length > 0)
    return { ...formatRule(format === "time" ? "iso-time" : String(format)), options: Object.fromEntries(options) };
  return format === "time" ? formatRule("iso-time") : undefined;
}

/** From an issue, or from the definition of the check that would raise it. */
export function stringRule({ format, pattern, prefix, suffix, includes }: Readonly<Record<string, unknown>>): Rule {
  if (format === "regex" || format === "template_literal") return patternRule(pattern);
  return substringRule(prefix, suffix, includes) ?? formatRule(String(format));
}
