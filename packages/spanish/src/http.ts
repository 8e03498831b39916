import type { HttpMessages } from "../../http/src/messages.js";

const JSON_MISTAKES: Readonly<Record<string, string>> = {
  TrailingComma: "quite la coma antes del cierre",
  UnexpectedEnd: "termina antes de tiempo",
  CommaExpected: "falta una coma",
  ColonExpected: "faltan los dos puntos",
  ValueExpected: "falta un valor",
  PropertyNameExpected: "falta una clave entre comillas dobles",
  CloseBraceExpected: "falta una }",
  CloseBracketExpected: "falta un ]",
  EndOfFileExpected: "hay algo más después del valor",
  InvalidSymbol: "las claves y los textos van entre comillas dobles",
  InvalidCommentToken: "no se admiten comentarios",
  UnexpectedEndOfString: "hay un texto sin cerrar",
  UnexpectedEndOfNumber: "hay un número incompleto",
  InvalidEscapeCharacter: "hay que duplicar una barra inversa del texto",
  InvalidUnicode: "\\u necesita cuatro cifras hexadecimales",
  InvalidCharacter: "hay que escapar un carácter de control del texto",
};

export const http: Required<HttpMessages> = {
  malformedJson: (place) =>
    `no es JSON válido${place ? `: ${JSON_MISTAKES[place.mistake] ?? "se interrumpe"} en la línea ${place.line}, columna ${place.column}` : ""}`,
  malformedMultipart: (hasBoundary) =>
    `no es un formulario multipart válido${hasBoundary ? "" : ": Content-Type no lleva boundary; deje que el cliente ponga esa cabecera"}`,
  malformedText: "no es texto válido en su codificación, que por defecto es UTF-8",
  unknownCharset: "debe tener una codificación conocida, como utf-8",
  compressedBody: "no se admite; envíe el cuerpo sin comprimir",
  nestedTooDeeply: (limit) => `debe tener como máximo ${limit} niveles de anidamiento`,
  tooMuchToCheck: "es demasiado grande para comprobarlo, o tiene demasiados errores para enumerarlos",
  repeatedKey: (count) => `está repetida: debe aparecer una sola vez, no ${count}`,
  dateInJson: "debe ser un Date, que JSON no puede llevar: el esquema del servidor tiene que aceptar aquí un texto",
  undeclaredStatus: (status, declared) => `tiene el estado ${status}, que debe ser uno de: ${declared.join(", ")}`,
  badResponse: (route, status) => `${route} respondió ${status} incumpliendo su contrato. El cliente recibió 500.`,
  checkThrew: (route) => `${route} no se pudo comprobar. El cliente recibió 500.`,
};
