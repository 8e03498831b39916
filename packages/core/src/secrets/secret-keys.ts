import { textMemo } from "../collections.js";

const SECRET_WORD =
  /(^| )(\w*pass(word|wd|phrase|code)s?|pass|pwd|pw|\w*secrets?|(access|auth|api|refresh|bearer|id|csrf|session)?tokens?|credentials?|creds|authorization|auth$|bearer|cookies?|jwt|otp|pin$|ssn|cv[cv]|dsn|(api|access|private|secret|signing|encryption|license|licence|master|ssh|auth|account|app|client|session|hmac|shared) ?keys?|connection ?string|(credit ?card|card ?number)$|session ?id)( |$)/;

/** A last word that makes the key a fact about a secret, as in `tokenUrl` and `password_min_length`. */
const ABOUT_A_SECRET =
  / (url|uri|endpoint|name|names|type|kind|length|size|count|limit|budget|usage|ttl|timeout|expiry|expiration|expires|at|in|lifetime|path|file|dir|header|field|label|policy|required|enabled|ref|provider|method|mode|scope|scopes|prefix|env|format|through|rate|scanning)$/;

/** A first word that makes the key a count or a switch, as in `maxTokens` and `usePassword`. */
const COUNTS_OR_SWITCHES = /^(max|min|num|total|use|has|is|allow|require|enable|disable|show|persist) /;

const judge = textMemo((key) => {
  const words = key
    .replace(/([a-z])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, "$1$3 $2")
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .trim();
  return SECRET_WORD.test(words) && !ABOUT_A_SECRET.test(words) && !COUNTS_OR_SWITCHES.test(words);
});

/** Whether a key looks as if it holds a secret, in any letter case and with any separators. */
export function looksSecret(key: unknown): boolean {
  return typeof key === "string" && key.length <= 200 && judge(key);
}
