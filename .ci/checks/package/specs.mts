// A library that exports specs has to be able to write their types into its own declarations.
import * as s from "expounder/spec";

export type Tree = number | Tree[];

export const Row = s.cat({ name: s.string, age: s.int });
export const Option = s.alt({ on: s.boolean, row: Row });
export const Command = s.cat({ options: s.star(Option), rest: s.plus(s.int), last: s.optional(s.url) });
export const Checked = s.constrain(Row, ({ age }) => age > 0);
export const Single = s.constrain(s.int, (n) => n > 0);
export const Branch = s.ref<Tree>("tree");
export const Tree = s.def("tree", s.or({ leaf: s.int, node: s.collOf(Branch) }));
export const User = s.keys({ req: { role: s.set("a", "b"), row: Row }, opt: { tree: Tree }, closed: true });
export const Length = s.and(
  s.string,
  s.pred((text) => text !== ""),
  s.conformer((text) => text.length),
);
export const Shape = s.def("shape", s.multi("type", { user: User }));
export const Stock = s.mapOf(s.string, s.tuple(s.int, s.nilable(s.date)));
export const repeat = s.fdef((text, times) => text.repeat(times), { args: s.cat({ text: s.string, times: s.int }) });
export const mailOf = (text: string | undefined) => (s.valid(s.email, text) ? text : undefined);
export const conformed = s.conform(User, {});
