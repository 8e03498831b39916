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
  // Before that it can only be heard: whatever is not stock English was set by the user.
  const customError = (issue: object): string | undefined => {
    const finisher = finisherOf(schema as object) as Finishing;
    const message = finisher["~standard"].validate({ issues: [issue] }).issues[0]?.message;
    return message === undefined || isStock(message) ? undefined : message;
  };
  return { customError };
}
