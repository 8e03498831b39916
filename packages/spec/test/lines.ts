import { expoundStr } from "expounder";

/** A report's problems, one a line. */
export const lines = (schema, value) => expoundStr(schema, value, { layout: "compact" }).trimEnd().split("\n");
