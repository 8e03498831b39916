import type { SourceMessages, SyntaxFault } from "../../source/src/messages.js";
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

export const sources: Required<SourceMessages> = {
  duplicateKeyTitle: "Clave duplicada",
  notCheckedTitle: "Sin comprobar",
  warningTitle: "Aviso",

  duplicateKey: (firstLine) => `es una clave duplicada${firstLine ? `: ya está en la línea ${firstLine}` : ""}`,
  syntaxFault: (fault) => SYNTAX_FAULTS[fault],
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

  warning: "aviso",
  deprecated: (what, note) => `es ${what === "key" ? "una clave obsoleta" : "un valor obsoleto"}${note && `: ${note}`}`,
  nearMiss: "no es una clave conocida, aunque se admiten otras claves",
  misspelledKeyword: "no es una palabra clave de JSON Schema, así que no tiene efecto",
  schemaOutOfReach: (cause) => `queda sin comprobar, porque su esquema no está al alcance: ${cause}`,
  otherKindOfFile: (schema) => `queda sin comprobar: su ruta corresponde a ${schema}, pero parece otro tipo de archivo`,
  sharedName: (chosen, others) =>
    `se comprueba con ${chosen}, el que mejor le encaja. Su nombre también corresponde a ${others.join(", ")}: indique uno con $schema o en expounder.config.json`,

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
