import { weakMemo } from "@expounder/values";

export type ErrorMap = (issue: object) => unknown;

/** Where zod 4 turns for a message when a schema has none of its own. */
export interface Config {
  readonly customError?: ErrorMap;
  readonly localeError?: ErrorMap;
}

/** A schema, as far as it takes to have zod finish an issue. */
interface Finishing {
  readonly _zod: {
    readonly def: object;
    readonly version?: { readonly minor: number };
    readonly constr: new (def: object) => Finishing;
    run(payload: { value: unknown }): unknown;
  };
  readonly "~standard": { validate(payload: object): { issues: { message: string }[] } };
}

const STOCK =
  /^(Invalid input($|: expected |: more than one)|Too (big|small): expected |Invalid option: expected one of |Invalid (string|number): must |Unrecognized keys?: "|Invalid (key|value) in (record|map|set)$|Invalid discriminator value|Invalid (email address|URL|emoji|(UUID|IPv)\w*( address| range)?|[GU]\w+ID|XID|KSUID|nanoid|cuid2?|ISO \w+|\w+-encoded string|JSON string|E.164 number|JWT)$)/;

/** Whether a message is in zod's own English. */
export function isStock(message: string): boolean {
  return STOCK.test(message);
}

export function messageFrom(map: ErrorMap | undefined, issue: object): string | undefined {
  if (!map) return undefined;
  try {
    const result = map(issue);
    return typeof result === "string" ? result : (result as { message?: string } | undefined)?.message;
  } catch {
    return undefined;
  }
}

/**
 * A twin of a schema that takes the result of a run for its input. Its methods are the only way to
 * zod's own errors and messages that imports no copy of zod.
 */
export const finisherOf: (schema: object) => object = weakMemo((schema: object) => {
  const { constr, def } = (schema as Finishing)._zod;
  const twin = new constr(def);
  twin._zod.run = ({ value }) => value;
  return twin;
});

/** zod's configuration, for the copy of zod that made a schema. */
export function configOf(schema?: object): Config {
  // From 4.4 on, zod keeps it here so that its own copies share it.
  if (!(Number((schema as Finishing | undefined)?._zod.version?.minor) < 4))
    return (globalThis as { __zod_globalConfig?: Config }).__zod_globalConfig ?? {};
  // Before that it can only be heard, with `customError` and the locale in one voice.
  const finish = (issue: object): string | undefined =>
    (finisherOf(schema as object) as Finishing)["~standard"].validate({ issues: [issue] }).issues[0]?.message;
  // Every locale names the origin of a bad key, which an application's own messages hardly do.
  const sample = messageFrom(finish, { code: "invalid_key", origin: "§" });
  if (sample?.includes("§") && !sample.startsWith("Invalid key in")) return { localeError: finish };
  return { customError: (issue) => [finish(issue)].find((message) => !isStock(String(message))) };
}
