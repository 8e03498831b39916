import type { SlipFacts, SlipKind, SourceMessages, SyntaxFault } from "../../source/src/messages.js";
import { counted } from "./grammar.js";

const SYNTAX_FAULTS: Readonly<Record<SyntaxFault, string>> = {
  empty: "está vacío y debe contener un valor",
  unexpected: "no se esperaba aquí",
  "missing-value": "aquí falta un valor",
  "missing-key": "aquí falta una clave",
  "missing-colon": "faltan los dos puntos después de la clave",
  "not-a-key": "debe ser una clave, seguida de dos puntos y un espacio",
  "missing-equals": "falta un = después de la clave",
  "missing-comma": "falta una coma antes de esto",
  "trailing-comma": "es una coma final, que JSON no admite: quítela",
  comment: "es un comentario, que JSON no admite: quítelo o use --syntax jsonc",
  "needs-double-quotes": "debe ir entre comillas dobles",
  "needs-quotes": "empieza por un carácter reservado: ponga el valor entre comillas",
  "after-end": "viene después del final del valor: busque antes un cierre que sobre",
  "unclosed-string": "es un texto sin comillas de cierre",
  "unclosed-comment": "es un comentario sin su */",
  "unclosed-brace": "es una { sin su }",
  "unclosed-bracket": "es un [ sin su ]",
  "bad-number": "no es un número válido",
  "bad-escape": "tiene un escape desconocido: escriba la barra inversa como \\\\",
  "control-character": "tiene un carácter de control, como un tabulador o un salto de línea, que debe escaparse",
  "tab-indent": "está sangrado con un tabulador: YAML exige espacios",
  indentation: "no tiene la misma sangría que las entradas vecinas",
  "nested-mapping": 'tiene un segundo ": " en un mismo valor: póngalo entre comillas o corrija la sangría',
  "unknown-alias": "es un alias sin ancla anterior: defina el ancla o ponga el valor entre comillas",
  "circular-alias": "es un alias dentro de su propia ancla, así que el valor no termina nunca",
  "bad-merge": "no se puede fusionar: << admite un mapa o una lista de mapas",
  "bad-tag": "tiene una etiqueta, un ancla o una directiva ilegible",
  "not-json-value": "no es un valor JSON: JSON solo tiene true, false, null y números finitos",
  "second-value": "empieza un segundo valor: ponga los valores en una lista o use --syntax jsonl",
  "not-lines": "empieza un valor de varias líneas, pero JSON Lines lleva uno por línea: use --syntax json",
  "odd-space": "es un espacio duro o invisible: cámbielo por uno normal",
  "code-fence": "es un delimitador de código de Markdown: quítelo, y también el del final",
  "merge-conflict": "es una marca de conflicto de fusión: resuelva el conflicto",
};

function belonging({ home, isInItem }: SlipFacts): string {
  if (isInItem) return `va en un elemento de ${home ?? "la lista"}`;
  return home === undefined ? "va en el nivel superior" : `va dentro de ${home}`;
}

const SLIPS: Readonly<Record<SlipKind, string | ((facts: SlipFacts) => string)>> = {
  indentation: ({ shift = 0, ...facts }) =>
    `tiene ${counted(Math.abs(shift), ["espacio", "espacios"])} de ${shift > 0 ? "menos" : "más"} en la sangría: ${belonging(facts)}`,
  tab: ({ shift = 0, ...facts }) =>
    `tiene un tabulador en lugar de ${counted(shift, ["espacio", "espacios"])}: ${belonging(facts)}`,
  dash: ({ home }) => `no lleva su guion: empieza un elemento de ${home ?? "la lista"}`,
  "stray-dash": (facts) => `tiene un guion de más: ${belonging(facts)}`,
  "space-after-dash": "necesita un espacio después del guion para ser un elemento de una lista",
  "space-after-colon": "necesita un espacio después de los dos puntos para ser una clave con su valor",
  "equals-for-colon": "tiene un = entre una clave y su valor: escriba dos puntos",
  "colon-for-equals": "tiene dos puntos entre una clave y su valor: en TOML se escribe =",
  "extra-comma": "es una coma de más: quítela",
  word: ({ word }) => `debe escribirse ${word}`,
  "not-text": ({ written }) => `debe ser un texto, que aquí lleva comillas${written ? `: escriba "${written}"` : ""}`,
  hash: "empieza por #, que lo convierte en un comentario: ponga el valor entre comillas",
  template: "empieza por {, que YAML toma por un mapa: ponga el valor entre comillas",
  reserved: SYNTAX_FAULTS["needs-quotes"],
  "inner-colon": 'contiene ": ", que YAML toma por el final de una clave: ponga el valor entre comillas',
  "final-break": ({ word }) => `añade un salto de línea al final del texto: escriba ${word}- en su lugar`,
  "single-brackets": ({ word }) => `forma parte de una lista de tablas: escriba [[${word}]]`,
};

export const sources: Required<SourceMessages> = {
  duplicateKeyTitle: "Clave duplicada",
  notCheckedTitle: "Sin comprobar",
  warningTitle: "Aviso",
  slipTitle: "Errata",

  duplicateKey: (firstLine) => `es una clave duplicada${firstLine ? `: ya está en la línea ${firstLine}` : ""}`,
  syntaxFault: (fault) => SYNTAX_FAULTS[fault],
  negation: "empieza por !, que YAML toma por una etiqueta y descarta: ponga el valor entre comillas",
  parserFault: (words) => `no se puede analizar (${words})`,
  severalDocuments: "empieza un segundo documento, cuando solo se espera uno",
  unclosedFrontMatter: (fence) => `abre una cabecera sin su ${fence} de cierre`,
  undecodable: (encoding) =>
    `no es ${encoding} válido: guarde el archivo como UTF-8 o indique su codificación, como en --encoding windows-1252`,
  notText: "tiene un byte nulo, así que es binario o UTF-32: guarde el archivo como UTF-8",
  overLimit: (limit, most) =>
    ({
      size: `supera el límite de ${most / 2 ** 20} MiB de su sintaxis. Los archivos JSON Lines no tienen límite`,
      line: `es una línea que supera el límite de ${most / 2 ** 20} MiB`,
      depth: `supera el límite de ${counted(most, ["nivel", "niveles"])} de anidamiento`,
      values: `supera el límite de ${most} valores`,
      aliases: `tiene alias que, expandidos, superan el límite de ${most} valores`,
    })[limit],

  emptyFile: (hasComments) => `el archivo está vacío${hasComments ? ", salvo por los comentarios" : ""}`,
  slip(kind, facts) {
    const words = SLIPS[kind];
    return typeof words === "string" ? words : words(facts);
  },
  severalRepairs: (count) => `tiene una errata que admite ${count} correcciones, con significados distintos`,
  repairChoice: (line, words) => `o bien la línea ${line} ${words}`,
  onlyAGuess: "es una conjetura: compruebe que es lo que quería decir",
  underHeader: (line) => `una clave pertenece a la cabecera anterior más cercana, que está en la línea ${line}`,

  warning: "aviso",
  deprecated: (what, note) => `es ${what === "key" ? "una clave obsoleta" : "un valor obsoleto"}${note && `: ${note}`}`,
  nearMiss: "no es una clave conocida, aunque se admiten otras claves",
  misspelledKeyword: "no es una palabra clave de JSON Schema, así que no tiene efecto",
  schemaOutOfReach: (cause) => `queda sin comprobar, porque su esquema no está al alcance: ${cause}`,
  otherKindOfFile: (schema) => `queda sin comprobar: su ruta corresponde a ${schema}, pero parece otro tipo de archivo`,
  sharedName: (chosen, others) =>
    `se comprueba con ${chosen}, el que mejor le encaja. Su nombre también corresponde a ${others.join(", ")}: indique uno con $schema o en expounder.config.json`,

  fixWouldMend: (count, all, mayBeMore) =>
    count < all
      ? `--fix corregiría ${mayBeMore ? "al menos " : ""}${count} de ellos`
      : count === 1
        ? "--fix lo corregiría"
        : "--fix los corregiría todos",
  fixHasMended: (count, files, fileCount) =>
    `${count === 1 ? "Se corrigió" : "Se corrigieron"} ${counted(count, ["problema", "problemas"])} en ${files.join(", ")}${files.length < fileCount ? ", ..." : ""}`,
  warningsFound: (count) => counted(count, ["aviso", "avisos"]),
  filesSkippedFor: (reason, count, files) =>
    `${counted(count, ["archivo", "archivos"])} ${reason === "no-data" ? "sin datos" : "con el esquema fuera de alcance"} se ${count === 1 ? "omitió" : "omitieron"}: ${files.join(", ")}${files.length < count ? ", ..." : ""}`,
  warningsNotAnnotated: (count) =>
    `${counted(count, ["aviso más queda", "avisos más quedan"])} sin anotación: vea el registro`,
  moreInFile: (count, places) =>
    `y ${count} más del mismo tipo: ${places.join(", ")}${places.length < count ? ", ..." : ""}`,
  omittedLines: (count) =>
    `${counted(count, ["línea no válida más queda", "líneas no válidas más quedan"])} sin explicar`,
  inFiles: (detected, failed, all) => `${detected} en ${failed} de ${counted(all, ["archivo", "archivos"])}`,
  filesValid: (count) => counted(count, ["archivo es válido", "archivos son válidos"]),
  filesNotChecked: (count) => counted(count, ["archivo no se pudo comprobar", "archivos no se pudieron comprobar"]),
  filesSkipped: (count) => counted(count, ["archivo sin esquema se omitió", "archivos sin esquema se omitieron"]),
  notAnnotated: (count) =>
    `${counted(count, ["error más queda", "errores más quedan"])} sin anotación: vea el registro`,
  placeColumn: "lugar",
  pathColumn: "ruta",
  problemColumn: "problema",
};
