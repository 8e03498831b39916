import { nearestSpelling, type Place, readKey, textMemo } from "@expounder/values";

const SECRET_WORD =
  /(^| )(\w*pass(word|wd|phrase|code)s?|pass|pwd|pw|\w*secrets?|(access|auth|api|refresh|bearer|id|csrf|session)?tokens?|credentials?|creds|authorization|auth$|bearer|cookies?|jwt|otp|pin$|ssn|cv[cv]|dsn|(api|access|private|secret|signing|encryption|license|licence|master|ssh|auth|account|app|client|session|hmac|shared) ?keys?|connection ?string|(credit ?card|card ?number)$|session ?id)( |$)/;

/** A last word that makes the key a fact about a secret, as in `tokenUrl` and `password_min_length`. */
const ABOUT_A_SECRET =
  / (url|uri|endpoint|name|names|type|kind|length|size|count|limit|budget|usage|ttl|timeout|expiry|expiration|expires|at|in|lifetime|path|file|dir|header|field|label|policy|required|enabled|ref|provider|method|mode|scope|scopes|prefix|env|format|through|rate|scanning)$/;

/** A first word that makes the key a count or a switch, as in `maxTokens` and `usePassword`. */
const COUNTS_OR_SWITCHES = /^(max|min|num|total|use|has|is|allow|require|enable|disable|show|persist) /;

/** Among environment variables, a key is nearly always a credential: `STRIPE_KEY`, `GH_PAT`. */
const ENVIRONMENT_SECRET = /^[A-Z\d_]+(?<!PUBLIC|PUBLISHABLE|PRIMARY|FOREIGN|PARTITION|SORT|CACHE)_(KEY|PAT)$/;

const judge = textMemo((key) => {
  const words = key
    .replace(/([a-z])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, "$1$3 $2")
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .trim();
  return (
    (SECRET_WORD.test(words) || ENVIRONMENT_SECRET.test(key)) &&
    !ABOUT_A_SECRET.test(words) &&
    !COUNTS_OR_SWITCHES.test(words)
  );
});

/** Whether a key looks as if it holds a secret, in any letter case and with any separators. */
export function looksSecret(key: unknown): boolean {
  return typeof key === "string" && key.length <= 200 && judge(key);
}

const REPEATS = /^(confirm|repeat|retype|verify|again)/i;

const roleInPair = textMemo((key) => {
  const word = /(name|key|value)$/i.exec(key)?.[0].toLowerCase() ?? nearestSpelling(key, ["name", "value"])?.meant;
  return word === "value" ? "value" : word ? "name" : "none";
});

/** Whether a place's own key, or a neighbour, says that it holds a secret. */
export function isSecretByName({ parent, step }: Place): boolean {
  if (looksSecret(step)) return true;
  if (!parent) return false;
  // Variables and headers are often listed as { name: "DB_PASSWORD", value } or ["Authorization", value].
  if (typeof step === "string" && roleInPair(step) === "value") {
    const names = parent.keys.slice(0, 12).filter((key) => typeof key === "string" && roleInPair(key) === "name");
    if (["name", "key", ...names].some((key) => looksSecret(parent.child(key).value))) return true;
  }
  if (typeof step === "number" && step > 0 && parent.kind === "array") {
    const before = readKey(parent.value, step - 1);
    if (typeof before === "string" && /^--[\w-]+$/.test(before)) return looksSecret(before);
  }
  if (step === 1) return parent.kind === "array" && parent.size === 2 && looksSecret(parent.child(0).value);
  return typeof step === "string" && REPEATS.test(step) && parent.keys.slice(0, 100).some(looksSecret);
}
