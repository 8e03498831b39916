/** The converters would throw at a date, or pass over a custom check in silence. These hooks note such places. */
import { literal } from "@expounder/values";
import { LOSSES, type Node, type Side, WRITTEN_AS, withLoss } from "./node.js";

interface ZodDef {
  readonly type: string;
  readonly catchall?: unknown;
  readonly protocol?: RegExp;
  readonly hostname?: RegExp;
  readonly checks?: readonly {
    readonly _zod: { readonly def: { readonly check?: string; readonly pattern?: RegExp } };
  }[];
}

interface ZodPlace {
  readonly zodSchema: {
    readonly _zod: { readonly def: ZodDef; readonly bag?: { readonly Class?: { readonly name: string } } };
  };
  readonly jsonSchema: Record<string, unknown>;
}

interface ArkPlace {
  readonly code: string;
  readonly base?: Node;
  readonly out?: Node | null;
  readonly domain?: string;
  readonly proto?: { readonly name: string };
}

const SET_MEMBERS = "zod does not describe a Set's members, so this is documented as a list of anything";

function zodOverride({
  zodSchema: {
    _zod: { def, bag },
  },
  jsonSchema,
}: ZodPlace): void {
  const lose = (loss: string): unknown => Object.assign(jsonSchema, withLoss(jsonSchema, loss));
  const type = def.type === "custom" ? bag?.Class?.name : def.type;
  const written = WRITTEN_AS.get(type ?? "");
  if (written) Object.assign(jsonSchema, { ...written, ...jsonSchema });
  else if (type === "set") Object.assign(jsonSchema, withLoss({ type: "array", uniqueItems: true }, SET_MEMBERS));
  else if (type === "transform") lose(LOSSES.transform);
  else if (type === undefined) lose(LOSSES.check);
  else if (def.type === "custom" || /^(map|symbol|nan|function)$/.test(type)) lose(LOSSES.type(type));
  // zod closes the output of an object that strips keys, but responses are sent as the handler wrote them.
  if (type === "object" && !def.catchall) delete jsonSchema.additionalProperties;
  for (const { check, pattern } of (def.checks ?? []).map((each) => each._zod.def)) {
    if (check === "custom") lose(LOSSES.check);
    if (/[ims]/.test(pattern?.flags ?? "")) lose(`JSON Schema cannot express the flags of ${pattern}`);
    if ((type === "date" || type === "bigint") && check?.endsWith("_than"))
      lose(`JSON Schema cannot express a bound on a ${type}`);
  }
  if (def.protocol || def.hostname) lose("JSON Schema cannot express a URL's protocol or host");
}

function arkFallback({ code, base, out, domain, proto }: ArkPlace, side: Side): Node | undefined {
  if (code === "defaultValue" || !base) return undefined;
  if (code === "morph") return side === "input" ? base : (out ?? withLoss({}, LOSSES.transform));
  if (code === "predicate") return withLoss(base, LOSSES.check);
  const type = code === "date" ? code : (domain ?? proto?.name);
  if (type === undefined) return withLoss(base, `JSON Schema cannot express what ArkType calls ${literal(code)}`);
  return WRITTEN_AS.has(type) ? { ...WRITTEN_AS.get(type), ...base } : withLoss(base, LOSSES.type(type));
}

/** `what` is the spec's own phrase, such as `s.date` or `the function "isEven"`. */
function specFallback(what: string): Node {
  const written = WRITTEN_AS.get(what === "s.bytes" ? "Uint8Array" : what.replace(/^s\./, ""));
  return written ?? withLoss({}, what.startsWith("the function") ? LOSSES.check : `JSON Schema cannot express ${what}`);
}

/** The `libraryOptions` of Standard JSON Schema for a vendor. */
export function converterOptions(vendor: string, side: Side): object | undefined {
  if (vendor === "zod") return { unrepresentable: "any", override: zodOverride };
  if (vendor === "expounder") return { unrepresentable: specFallback };
  return vendor === "arktype" ? { fallback: (place: ArkPlace) => arkFallback(place, side) } : undefined;
}
