import type { Messages } from "../../expounder/src/messages.js";
import { checks } from "./checks.js";
import { fix, formatOption } from "./fixes.js";
import { counted, joined, listed } from "./grammar.js";
import { http } from "./http.js";
import { format, typeName } from "./names.js";
import { sources } from "./sources.js";

const UNITS = {
  items: ["elemento", "elementos"],
  keys: ["clave", "claves"],
  entries: ["entrada", "entradas"],
  characters: ["carácter", "caracteres"],
  bytes: ["byte", "bytes"],
} as const;

const BOUNDS = { min: "al menos", max: "como máximo", exact: "exactamente" };

function elements(next: readonly { name?: string; message?: string }[], subject: string): string {
  const texts = next
    .filter(({ name, message }) => name ?? message)
    .map(({ name, message }) => (name && message ? `, ${name}, ${message}` : ` ${message ?? `es ${name}`}`));
  return texts.length > 0 ? `. ${subject}${texts.join(`; o ${subject.toLowerCase()}`)}` : "";
}

/**
 * The whole catalogue in Spanish.
 *
 * @example
 * setPrinter(customPrinter({ messages: es }));
 */
export const es: Required<Messages> = {
  ...checks,
  ...http,
  ...sources,
  success: "¡Correcto!",
  specFailed: "Valor no válido",
  syntaxError: "Error de sintaxis",
  missingSpec: "Falta la especificación",
  functionPart: (part) =>
    ({ args: "Argumentos de la función", ret: "Valor devuelto", fn: "Argumentos y valor devuelto" })[part],
  calledFrom: (name, site) => (site ? `${name}, llamada desde ${site}` : name),
  relevantSpecs: "Esquemas relacionados",
  where: ({ label, path }) => [label, path].flatMap((place) => (place ? `en ${place}` : [])).join(", "),
  detected: (count) => (count === 1 ? "Se detectó 1 error" : `Se detectaron ${count} errores`),
  notShown: (count) => counted(count, ["error más no se muestra", "errores más no se muestran"]),
  mayBeMore: "puede haber más errores: la búsqueda se detuvo en su límite",
  moreLikeIt: (count, path) => `y ${count} más del mismo tipo en ${path}`,
  alsoAt: (paths) => `(${joined(paths, "y")})`,
  or: "o",
  keyColumn: "clave",
  specColumn: "esquema",
  descriptionColumn: "descripción",
  moreAlternatives: (count) => `o cumplir otra alternativa (hay ${count} más)`,
  andMore: (count) => `y ${count} más`,
  skipped: (count, unit) => `...${counted(count, UNITS[unit])}`,
  stringLength: (count) => `(${counted(count, UNITS.characters)})`,
  became: "que se convirtió en",
  becameInline: (value, path) => `se convirtió en ${value}${path ? ` en ${path}` : ""}`,

  typeName,
  type: (types) => `debe ser ${joined(types, "o")}`,
  oneOf: ({ values, more, types }) => {
    if (values.length === 1 && more === 0) return `debe ser ${joined([...types, ...values], "o")}`;
    return `debe ser ${joined([...types, "uno de"], "o")}: ${listed(values, more)}`;
  },
  missingKeys: (keys, more) => `debe contener ${keys.length === 1 ? "la clave" : "las claves"}: ${listed(keys, more)}`,
  missingOneOf: (keys, more) => `debe contener una de estas claves: ${listed(keys, more)}`,
  unknownKey: "no es una clave conocida",
  range: ({ bound, inclusive, limit, isDate }) => {
    if (isDate)
      return `debe ser ${inclusive ? "igual o " : ""}${bound === "min" ? "posterior" : "anterior"} a ${limit}`;
    return `debe ser ${inclusive ? BOUNDS[bound] : bound === "min" ? "mayor que" : "menor que"} ${limit}`;
  },
  size: ({ bound, limit, unit }) =>
    limit === 0 && bound !== "min" ? "debe estar vacío" : `debe tener ${BOUNDS[bound]} ${counted(limit, UNITS[unit])}`,
  multipleOf: (divisor) => `debe ser múltiplo de ${divisor}`,
  format,
  formatOption,
  pattern: (pattern) => `debe coincidir con ${pattern}`,
  describedPattern: (description, examples) =>
    `debe ${examples[0] ? `ser como ${joined(examples, "o")}` : "ajustarse a su descripción"}${description && `: ${description}`}`,
  substring: (position, text) =>
    `debe ${{ start: "empezar por", end: "terminar en", anywhere: "incluir" }[position]} ${text}`,
  duplicates: (groups, more) => {
    const texts = groups.map(({ value, positions }) => `${value} está en ${joined(positions, "y")}`);
    return `no debe tener duplicados${texts.length > 0 ? `, pero ${texts.join("; ")}` : ""}${more > 0 ? `; y se repiten ${more} más` : ""}`;
  },
  contains: ({ spec, bound, limit, found }) =>
    `debe contener ${BOUNDS[bound]} ${counted(limit, UNITS.items)} como ${spec}${found ? `, pero tiene ${found}` : ""}`,
  forbidden: (spec) => (spec === undefined ? "no se permite aquí" : `no debe coincidir con ${spec}`),
  forbiddenValues: (values, more) => `no debe ser ${values.length > 1 ? "ninguno de: " : ""}${listed(values, more)}`,
  sameAs: (path) => `debe ser igual a ${path}`,
  notSameAs: (path) => `no debe ser igual a ${path}`,
  conflictingKeys: (keys, allow) =>
    `${allow === "one" || keys.length === 2 ? "debe contener solo una de estas claves" : "no debe contener todas estas claves a la vez"}: ${keys.join(", ")}`,
  ambiguous: (matches) =>
    `debe cumplir una sola alternativa, pero cumple ${matches.length > 1 ? joined(matches, "y") : "varias"}`,
  missingItems: (next) => `debe tener más elementos${elements(next, "El siguiente")}`,
  missingBefore: (next) => `debe tener un elemento delante${elements(next, "Ese")}`,
  extraItems: (count) => (count === 1 ? "sobra" : `sobra, igual que todo lo que sigue (${count} elementos)`),
  predicate: (name) => `debe cumplir ${name ?? "una comprobación propia"}`,
  unknownTag: "no es una de las etiquetas conocidas",
  predicateThrew: (error) => `la comprobación lanzó ${error}`,
  ofKey: (message) => `la clave ${message}`,
  ofPart: (path, message) => `${path} ${message}`,
  allOf: (messages) => messages.join(" y "),
  anyOf: (messages, more) => messages.join(", o ") + (more > 0 ? `, o cumplir otra alternativa (hay ${more} más)` : ""),

  required: "es obligatorio",
  invalid: "no es válido",
  wrongFormat: "no tiene el formato esperado",

  didYouMean: (suggestion) => `¿quiso decir ${suggestion}?`,
  fix,
  hasInstead: (written, missing) => `tiene ${written}, pero necesita ${missing}`,
  expectedShape: (spec) => `se esperaba ${spec}`,
  knownKeys: ({ keys, more, patterns }) => {
    const matching = patterns.length > 0 ? `cualquiera que coincida con ${joined(patterns, "o")}` : "";
    return `claves conocidas: ${[listed(keys, more), matching].filter(Boolean).join(", y ")}`;
  },
  decidingKeys: (keys) => `para distinguirlas, añada ${joined(keys, "o")}`,
  reason: ({ path, test, value }) =>
    `${path} ${{ equals: `es ${value}`, present: "está presente", absent: "no está" }[test]}`,
  because: (reasons) => `porque ${joined(reasons, "y")}`,
  neededBecause: (key, reasons) => `${key} hace falta porque ${joined(reasons, "y")}`,
  dispatcher: (name) => `la etiqueta viene de ${name}`,
  togetherWith: (paths) => `se comprueba junto con ${paths.join(", ")}`,
  containerNote: (message) => `del conjunto: ${message}`,
  keyMessage: (key, message) => `${key}: ${message}`,
};
