const TYPES = new Map(
  Object.entries({
    string: "un texto",
    number: "un número",
    integer: "un número entero",
    finite: "un número finito",
    boolean: "un booleano",
    array: "una lista",
    object: "un objeto",
    "plain object": "un objeto simple",
    function: "una función",
    symbol: "un símbolo",
    date: "una fecha válida",
    file: "un archivo",
    promise: "una promesa",
    map: "un Map",
    set: "un Set",
    defined: "un valor definido",
    null: "null",
    undefined: "undefined",
    NaN: "NaN",
  }),
);

export function typeName(type: string): string {
  return TYPES.get(type) ?? `un ${type}`;
}

/** Each name, for the formats that share it. */
const FORMAT_NAMES = {
  "email idn-email": "una dirección de correo",
  "url uri iri": "una URL, como https://example.com",
  "uri-reference iri-reference": "una URL o una referencia relativa",
  "uri-template": "una plantilla de URI",
  uuid: "un UUID",
  guid: "un GUID",
  date: "una fecha, como 2030-01-31",
  time: "una hora, como 09:30:00Z",
  "iso-time": "una hora, como 09:30:00",
  "date-time": "una fecha con hora, como 2030-01-31T09:30:00Z",
  "iso-date-time": "una fecha con hora, como 2030-01-31T09:30:00",
  duration: "una duración, como PT1H30M",
  "hostname idn-hostname": "un nombre de host",
  ip: "una dirección IP",
  ipv4: "una dirección IPv4",
  ipv6: "una dirección IPv6",
  "cidr cidrv4": "un rango de direcciones IP, como 192.0.2.0/24",
  cidrv6: "un rango de direcciones IPv6, como 2001:db8::/32",
  mac: "una dirección MAC",
  regex: "una expresión regular",
  "json-pointer": "un puntero JSON, como /a/b",
  "relative-json-pointer": "un puntero JSON relativo, como 1/a",
  "base64 byte": "un texto en base64",
  base64url: "un texto en base64url",
  hex: "un texto hexadecimal",
  json_string: "un texto JSON",
  e164: "un número de teléfono, como +15555550100",
  credit_card: "un número de tarjeta",
  iban: "un IBAN",
  jwt: "un JSON Web Token",
  emoji: "un emoji",
  lowercase: "un texto en minúsculas",
  uppercase: "un texto en mayúsculas",
  int32: "un entero de 32 bits",
  int64: "un entero de 64 bits",
};

const FORMATS = new Map(
  Object.entries(FORMAT_NAMES).flatMap(([formats, name]) => formats.split(" ").map((format) => [format, name])),
);

export function format(name: string): string {
  return FORMATS.has(name) ? `debe ser ${FORMATS.get(name)}` : `debe tener el formato ${name}`;
}
