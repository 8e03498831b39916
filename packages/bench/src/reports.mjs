import { z } from "zod";
import { entry, load } from "./built.mjs";
import { race } from "./race.mjs";
import { compile, faultyUsers, jsonOf, Rows, rows, User, validUsers } from "./subjects.mjs";

const { expoundStr, wrap } = await entry();
const { default: betterAjvErrors } = load("better-ajv-errors");

const prettify = (schema) => (value) => z.prettifyError(schema.safeParse(value).error);
const better = (validate) => (value) =>
  validate(value) || betterAjvErrors(validate.schema, value, validate.errors, { indent: 2 });
const ours = (schema) => (value) => expoundStr(schema, value);

const ajvUser = compile(jsonOf(User));
const ajvRows = compile(jsonOf(Rows));

export default [
  ["wrap, valid values, zod", "parse", 1.15, () => race(wrap(User), (value) => User.parse(value), validUsers)],
  ["wrap, valid values, Ajv", "the bare call", 1.15, () => race(wrap(ajvUser), ajvUser, validUsers)],
  ["three faults, zod", "safeParse, z.prettifyError", 2.5, () => race(ours(User), prettify(User), faultyUsers)],
  ["three faults, Ajv", "Ajv, better-ajv-errors", 0.33, () => race(ours(ajvUser), better(ajvUser), faultyUsers)],
  [
    "one bad row in 10,000, Ajv",
    "Ajv, better-ajv-errors",
    0.02,
    () =>
      race(
        ours(ajvRows),
        better(ajvRows),
        [17, 4711, 9999].map((bad) => rows(10_000, (id) => id === bad)),
      ),
  ],
  [
    "20,000 bad rows, zod",
    "safeParse, z.prettifyError",
    1.5,
    () => race(ours(Rows), prettify(Rows), [rows(20_000, () => true)]),
  ],
];
