import { ensure } from "expounder";
import * as s from "expounder/spec";

interface Folder {
  name: string;
  children?: Folder[];
}

// TypeScript cannot infer a type from itself, so a recursive reference states it.
const Folder = s.def(
  "folder",
  s.keys({ req: { name: s.string }, opt: { children: s.collOf(s.ref<Folder>("folder")) } }),
);

const Target = s.or({ path: s.string, folder: Folder });
type Target = s.Infer<typeof Target>; // string | Folder
type Tagged = s.Conformed<typeof Target>; // { tag: "path"; value: string } | { tag: "folder"; value: Folder }

const nameOf = (target: Tagged): string => (target.tag === "path" ? target.value : target.value.name);

const target: Target = ensure(Target, JSON.parse('{ "name": "src", "children": [{ "name": "lib" }] }'));
const conformed = s.conform(Target, target);
if (conformed.ok) console.log(nameOf(conformed.value));
