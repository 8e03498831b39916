import type { FixFacts } from "@expounder/wording";

const asking =
  (how: string, otherwise: string) =>
  ({ value }: FixFacts): string =>
    value ? `¿quiso decir ${value}${how}?` : otherwise;

const FIXES = new Map<string, string | ((facts: FixFacts) => string)>(
  Object.entries({
    unquote: asking(", sin comillas", "escríbalo sin comillas"),
    quote: asking(", entre comillas", "póngalo entre comillas"),
    "yes-no": asking("", "escriba true o false"),
    "stray-quotes": "las comillas que lo rodean forman parte del valor: quítelas",
    "stray-spaces": "quite los espacios o saltos de línea que lo rodean",
    list: asking(", en una lista", "póngalo en una lista, aunque sea el único elemento"),
    unlist: asking(", sin la lista", "sáquelo de la lista"),
    wrap: ({ key }: FixFacts) => `ponga esta lista en un objeto, bajo ${key}`,
    bare: "¿quiso decir la lista que contiene, sin el objeto?",
    json: ({ type }: FixFacts) =>
      `es JSON dentro de un texto: pase ${type === "array" ? "la lista misma" : "el valor mismo"}`,
    omit: "esta clave es opcional: omítala en vez de poner null",
    tag: ({ key, value = "..." }: FixFacts) => `por sus otras claves, le falta ${key}: ${value}`,
    "other-word": ({ key, moved }: FixFacts) => `¿quiso decir ${key} en vez de ${moved[0]}?`,
    move: ({ isSafe, home, moved }: FixFacts) =>
      `${isSafe ? "va" : "quizá vaya"} ${home ? `dentro de ${home}` : "en el nivel superior"}${moved.length > 1 ? `, junto con ${moved.slice(1).join(", ")}` : ""}`,
    unwrap: ({ isSafe, moved }: FixFacts) =>
      `${isSafe ? "es" : "quizá sea"} un nivel de más: saque ${moved.join(", ")} de ahí`,
    unnamed: "va un nivel más adentro, en una entrada con el nombre que prefiera",
    await: "es una promesa: espérela antes con await",
    entries: "pase sus entradas como objeto: Object.fromEntries(valor)",
    date: "es un texto: pase new Date(texto), o haga que el esquema lo convierta",
    "time-zone": "falta la zona horaria: añada Z para UTC, o un desfase como +01:00",
    "uuid-digit": "tiene una letra que no es un dígito hexadecimal (0-9, a-f)",
    "uuid-length": "sus grupos deben tener 8, 4, 4, 4 y 12 dígitos",
    "uuid-version": "su tercer grupo empieza por un dígito incorrecto: ese indica la versión",
    "uuid-variant": "su cuarto grupo debe empezar por 8, 9, a o b",
  }),
);

export function fix(kind: string, facts: FixFacts): string | undefined {
  const words = FIXES.get(kind);
  return typeof words === "function" ? words(facts) : words;
}

const OPTIONS = new Map(Object.entries({ version: "versión", protocol: "protocolo", hostname: "nombre de host" }));

export function formatOption(name: string, value: string): string {
  if (name === "offset") return "indique la hora en UTC, terminada en Z";
  if (name !== "precision")
    return `su ${OPTIONS.get(name) ?? name} debe ${value.startsWith("/") ? "coincidir con" : "ser"} ${value}`;
  return value === "-1" ? "no debe llevar segundos" : `sus segundos deben tener ${value} decimales`;
}
