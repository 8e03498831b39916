import { type } from "arktype";
import { z } from "zod";
import { entry } from "./built.mjs";
import { race } from "./race.mjs";
import { compile, jsonOf, User, validUsers } from "./subjects.mjs";

const s = await entry("spec");

const spec = s.keys({
  req: {
    id: s.int,
    name: s.stringOf({ minLength: 1 }),
    role: s.set("admin", "member", "guest"),
    age: s.numberIn({ min: 0 }),
    active: s.boolean,
  },
});
const compiled = z.compile(User);
const ark = type({
  id: "number.integer",
  name: "string > 0",
  role: "'admin' | 'member' | 'guest'",
  age: "number >= 0",
  active: "boolean",
});

const valid = (value) => s.valid(spec, value);
if (!validUsers.every(valid)) throw new Error("The spec refuses the values that it is to be raced on.");

export default [
  ["s.valid", "zod's safeParse", 1, () => race(valid, (value) => User.safeParse(value), validUsers)],
  ["s.valid", "z.compile", undefined, () => race(valid, (value) => compiled.safeParse(value), validUsers)],
  ["s.valid", "Ajv", undefined, () => race(valid, compile(jsonOf(User)), validUsers)],
  ["s.valid", "ArkType's allows", undefined, () => race(valid, (value) => ark.allows(value), validUsers)],
];
