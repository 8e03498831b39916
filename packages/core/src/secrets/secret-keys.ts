import { textMemo } from "../collections.js";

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

/**
 * Whether a set of constants is really one credential, as in `z.literal(process.env.API_KEY)`. It is
 * asked only where a secret belongs. A short word, such as "none", is still a constant.
 * `null` or `""` beside it makes no set of it.
 */
export function isCredential(values: readonly unknown[] | undefined): boolean {
  if (!values || values.length > 4) return false;
  const [only, other] = values.filter((value) => value !== null && value !== undefined && value !== "");
  return other === undefined && typeof only === "string" && !/^[A-Za-z]{0,8}$/.test(only);
}
