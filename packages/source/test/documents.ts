// Generates documents in each syntax, with comments in every place that takes one, in many styles.
import fc from "fast-check";

const NAMES = ["a", "b", "name", "on", "x-y", "two words", "é", "1", "it's"];
const TEXTS = [
  "",
  "word",
  "two words",
  "no",
  "80",
  "a: b",
  "a, b",
  "# x",
  "it's",
  'say "x"',
  "é😀",
  "a\\b",
  "l1\nl2\n",
];

export const names = fc.constantFrom(...NAMES);
export const scalars = (syntax) =>
  fc.oneof(fc.constantFrom(...TEXTS), fc.constantFrom(0, 80, -1.5, true, false, syntax === "toml" ? 7 : null));

export function values(syntax) {
  const { object } = fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, scalars(syntax), tie("object"), fc.array(tie("any"), { maxLength: 2 })),
    object: fc
      .uniqueArray(fc.tuple(names, tie("any")), { maxLength: 3, selector: ([name]) => name })
      .map(Object.fromEntries),
  }));
  return object.filter((value) => Object.keys(value).length > 0);
}

const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isFilled = (value) => typeof value === "object" && value !== null && Object.keys(value).length > 0;

/** The choices of style, which come from a list of numbers. Each comment has a number of its own. */
function styleOf(dice, marker) {
  let [thrown, count] = [0, 0];
  const pick = (...options) => options[dice[thrown++ % dice.length] % options.length];
  const comment = () => (marker && pick(true, false, false) ? `${marker} c${count++}.` : "");
  const step = pick("  ", "    ");
  const beside = () => comment().replace(/^./, " $&");
  const above = (indent) => comment().replace(/.+/, `${indent}$&\n`);
  return { pick, step, beside, above };
}

function bracketed(value, indent, style, dialect) {
  if (typeof value !== "object" || value === null) return dialect.scalar(value);
  const { pick, step, beside, above } = style;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const isLong = !dialect.isOneLine && pick(true, false);
  const inner = isLong ? indent + step : indent;
  const members = Object.entries(value).map(
    ([name, member]) => (Array.isArray(value) ? "" : dialect.key(name)) + bracketed(member, inner, style, dialect),
  );
  const last = dialect.mayTrail && members.length > 0 ? pick("", ",") : "";
  if (!isLong) return pick([open, close], [`${open} `, ` ${close}`]).join(members.join(pick(", ", ", ", ",  ")) + last);
  const lines = members.map(
    (member, at) => `${above(inner)}${inner}${member}${at < members.length - 1 ? "," : last}${beside()}\n`,
  );
  return `${open}${beside()}\n${lines.join("")}${above(inner)}${indent}${close}`;
}

function json(value, dice, syntax) {
  const style = styleOf(dice, /^json[c5]/.test(syntax) && "//");
  const single = (text) => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
  const string = (text) => (syntax === "json5" ? style.pick(single, JSON.stringify)(text) : JSON.stringify(text));
  const dialect = {
    scalar: (scalar) => (typeof scalar === "string" ? string(scalar) : String(scalar)),
    key: (name) => `${syntax === "json5" && /^[a-z]+$/.test(name) ? name : string(name)}: `,
    mayTrail: /^json[c5]/.test(syntax),
    isOneLine: syntax === "jsonl",
  };
  return `${style.above("")}${bracketed(value, "", style, dialect)}${style.pick("\n", "")}`;
}

function yaml(value, dice) {
  const style = styleOf(dice, "#");
  const { pick, step, beside, above } = style;
  const string = (text) => {
    const single = text.includes("\n") ? [] : [`'${text.replaceAll("'", "''")}'`];
    const plain = /^[a-zé][\w' -]*$/.test(text) ? [text, text] : [];
    return pick(JSON.stringify(text), ...single, ...plain);
  };
  const dialect = {
    scalar: (scalar) => (typeof scalar === "string" ? string(scalar) : String(scalar)),
    key: (name) => `${string(name)}: `,
    mayTrail: true,
  };
  // What follows a colon or a dash.
  const after = (member, indent, isItem) => {
    if (member === null && pick(true, false)) return `${beside()}\n`;
    if (member === "l1\nl2\n" && pick(true, false)) return ` |${beside()}\n${indent}${step}l1\n${indent}${step}l2\n`;
    if (!isFilled(member) || pick(true, false, false))
      return ` ${bracketed(member, indent + step, style, dialect)}${beside()}\n`;
    if (isItem && pick(true, true, false)) return ` ${block(member, `${indent}  `).trimStart()}`;
    return `${beside()}\n${block(member, indent + (Array.isArray(member) && !isItem ? pick("", step) : step))}`;
  };
  const block = (container, indent) =>
    Object.entries(container)
      .map(([name, member]) => {
        const isItem = Array.isArray(container);
        return `${above(indent)}${indent}${isItem ? "-" : `${string(name)}:`}${after(member, indent, isItem)}${pick("", "", "\n")}`;
      })
      .join("");
  return pick("", "", "---\n") + block(value, "");
}

function toml(value, dice) {
  const style = styleOf(dice, "#");
  const { pick, beside, above } = style;
  const string = (text) =>
    text.includes("\n") ? `"""\n${text}"""` : pick(JSON.stringify(text), ...(text.includes("'") ? [] : [`'${text}'`]));
  const key = (name) => (/^[\w-]+$/.test(name) ? pick(name, name, string(name)) : string(name));
  const dialect = {
    scalar: (scalar) => (typeof scalar === "string" ? string(scalar) : String(scalar)),
    key: (name) => `${key(name)} = `,
    mayTrail: true,
  };
  const pairs = (name, member) =>
    isRecord(member) && isFilled(member) && pick(true, false, false)
      ? Object.entries(member)
          .map(([inner, each]) => pairs(`${name}.${key(inner)}`, each))
          .join("")
      : `${above("")}${name} = ${bracketed(member, "", style, dialect)}${beside()}\n`;
  const table = (object, path) => {
    const takesHeader = (member) => isRecord(member) || (isFilled(member) && member.every(isRecord));
    const entries = Object.entries(object).map(([name, member]) => [
      key(name),
      member,
      takesHeader(member) && pick(true, true, false),
    ]);
    const sections = entries.flatMap(([name, member, hasHeader]) => {
      const [own, [open, close]] = [[...path, name], Array.isArray(member) ? ["[[", "]]"] : "[]"];
      const section = (each) => `\n${above("")}${open}${own.join(".")}${close}${beside()}\n${table(each, own)}`;
      return hasHeader ? [member].flat().map(section) : [];
    });
    return [...entries.map(([name, member, hasHeader]) => (hasHeader ? "" : pairs(name, member))), ...sections].join(
      "",
    );
  };
  return table(value, []);
}

export const dice = fc.array(fc.nat(59), { minLength: 40, maxLength: 40 });

export function written(syntax, value, thrown) {
  if (syntax === "markdown") return `---\n${yaml(value, thrown).replace(/^---\n/, "")}---\n# Title\n\nport: prose\n`;
  const text =
    syntax === "yaml" ? yaml(value, thrown) : syntax === "toml" ? toml(value, thrown) : json(value, thrown, syntax);
  return thrown[0] % 3 === 0 && !text.includes("l2") ? text.trimEnd() : text;
}
