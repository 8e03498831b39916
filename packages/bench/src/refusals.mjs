// What a route pays to refuse a hostile body, as JSON or as text, whichever is dearer. Each runs in its own process.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { BODIES } from "./hostile-bodies.mjs";

const program = fileURLToPath(new URL("refuse-body.mjs", import.meta.url));

export default Object.entries(BODIES).flatMap(([body, [, validators]]) =>
  Object.keys(validators).map((validator) => [
    `refusing ${body}: ${validator}`,
    "parsing and the validator, or 50 ms",
    4,
    () => ({ ratio: Number(execFileSync(process.execPath, ["--max-old-space-size=384", program, body, validator])) }),
  ]),
);
