// For a long run: RUNS=100000 SEED=7 npx vitest run source/test/editors --testTimeout 0
import { applyEdits } from "@expounder/fixes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PARSERS } from "../src/check/check-now.js";
import { editText } from "../src/editors/edit-text.js";
import { jsonEditor } from "../src/editors/json.js";
import { tomlEditor } from "../src/editors/toml.js";
import { yamlEditor } from "../src/editors/yaml.js";
import { readEvents } from "../src/syntax/yaml-events.js";
import { rewriteText } from "../src/text/rewrite.js";
import { Change, spliced } from "../src/text/splices.js";
import { dice, names, scalars, values, written } from "./documents.js";

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const EDITORS = { yaml: yamlEditor, markdown: yamlEditor, toml: tomlEditor };

const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function placesOf(value, path = []) {
  const members = typeof value === "object" && value !== null ? Object.entries(value) : [];
  const below = members.flatMap(([name, member]) =>
    placesOf(member, [...path, Array.isArray(value) ? Number(name) : name]),
  );
  return [{ path, value }, ...below];
}

/** Every fix of the forms that the fixes stage makes, by kind. */
function fixesFor(root, name, scalar) {
  const all = placesOf(root);
  const inner = all.slice(1);
  const holders = all.filter(({ value }) => isRecord(value));
  const members = inner.filter(({ path }) => typeof path.at(-1) === "string");
  const at = (path) => path.reduce((value, step) => value[step], root);
  const lacks = (path, key) => !Object.hasOwn(at(path), key);
  const isPlain = ({ value }) => typeof value !== "object" || value === null;
  const move = (from, path) => ({ op: "move", from, path });
  const besides = members
    .filter(({ path }) => lacks(path.slice(0, -1), name))
    .map(({ path }) => [path, path.with(-1, name)]);
  return {
    write: inner.filter(isPlain).map(({ path }) => [{ op: "replace", path, value: scalar }]),
    wrap: inner
      .filter(({ value }) => value !== null)
      .map(({ path, value }) => [{ op: "replace", path, value: [value] }]),
    unwrap: inner
      .filter(({ value }) => Array.isArray(value) && value.length === 1)
      .map(({ path, value }) => [{ op: "replace", path, value: value[0] }]),
    rename: besides.map(([from, path]) => [move(from, path)]),
    remove: members.filter(isPlain).map(({ path }) => [{ op: "remove", path }]),
    add: holders
      .filter(({ path }) => lacks(path, name))
      .map(({ path }) => [{ op: "add", path: [...path, name], value: scalar }]),
    move: members.flatMap(({ path: from }) =>
      holders
        .filter(({ path }) => lacks(path, from.at(-1)) && !from.every((step, index) => step === path[index]))
        .map(({ path }) => [move(from, [...path, from.at(-1)])]),
    ),
    nest: besides.map(([from, path]) => [{ op: "add", path, value: {} }, move(from, [...path, from.at(-1)])]),
    flatten: members
      .filter(({ path, value }) => isRecord(value) && Object.keys(value).every((key) => lacks(path.slice(0, -1), key)))
      .map(({ path, value }) => [
        ...Object.keys(value).map((key) => move([...path, key], path.with(-1, key))),
        { op: "remove", path },
      ]),
  };
}

const commentsOf = (text) => (text.match(/(#|\/\/) c\d+\./g) ?? []).sort();

// An edit that does not give the value is thrown away before any file is written, so here it only counts against the share.
test.each([
  ["json", 1],
  ["jsonc", 1],
  ["json5", 1],
  ["jsonl", 1],
  ["yaml", 0.97],
  ["markdown", 0.97],
  ["toml", 0.97],
])("an edit of %s gives the edited value, and keeps every comment", (syntax, share) => {
  const read = (text) => PARSERS[syntax](text).documents[0];
  let [tried, made] = [0, 0];
  const property = fc.property(
    values(syntax),
    dice,
    names,
    scalars(syntax),
    fc.nat(),
    fc.nat(),
    (value, thrown, name, scalar, a, b) => {
      const text = written(syntax, value, thrown);
      const document = read(text);
      expect(document?.root.value, text).toEqual(value);
      const kinds = Object.entries(fixesFor(value, name, scalar)).filter(([, fixes]) => fixes.length > 0);
      const [kind, fixes] = kinds[a % kinds.length];
      const edits = fixes[b % fixes.length];
      const splices = editText({ text, document }, edits, EDITORS[syntax] ?? jsonEditor, read);
      const after = splices && spliced(text, splices);
      tried++;
      const isMade =
        after !== undefined &&
        expect.objectContaining({ value: applyEdits(value, edits) }).asymmetricMatch(read(after)?.root ?? {});
      if (!isMade && process.env.SHOW && text.length < 90)
        console.log(`@@ ${syntax} ${kind} ${JSON.stringify([edits.at(-1).from, edits.at(-1).path, text, after])}`);
      if (!isMade) return;
      made++;
      expect(commentsOf(after), `${kind}\n${text}\n${after}`).toEqual(commentsOf(text));
      if (syntax === "markdown") expect(after).toMatch(/\n---\n# Title\n\nport: prose\n$/);
      if (kind === "write") expect(splices).toHaveLength(1);
      const stored = (plain) => `\ufeff${plain.replaceAll("\n", "\r\n")}`;
      if (text.includes("\n")) expect(rewriteText(stored(text), splices)).toBe(stored(after));
    },
  );
  fc.assert(property, RUNS);
  if (process.env.SHOW) console.log(`@@ ${syntax} ${made / tried}`);
  expect(made / tried).toBeGreaterThanOrEqual(share);
});

test("the quick reader of YAML gives the tree that the full one does", () => {
  // The two may put an empty value on either side of the blanks after its colon.
  const outline = ({ start, end, value, entries, isBlock }) =>
    entries
      ? {
          start,
          isBlock,
          end: isBlock ? 0 : end,
          entries: entries.map(({ step, key, node }) => [step, key, outline(node)]),
        }
      : { value, range: start === end ? [] : [start, end] };
  let read = 0;
  const property = fc.property(values("yaml"), dice, (value, thrown) => {
    const text = written("yaml", value, thrown);
    const [quick] = readEvents(text) ?? [];
    if (!quick) return;
    read++;
    expect(outline(quick.root), text).toEqual(outline(PARSERS.yaml(text).documents[0].root));
  });
  fc.assert(property, RUNS);
  expect(read / RUNS.numRuns).toBeGreaterThan(0.8);
});

test("two changes in a row are one", () => {
  const cuts = fc.array(fc.tuple(fc.nat(4), fc.nat(2), fc.constantFrom("", "X", "YZ")), { maxLength: 4 });
  const splicesOf = (text, steps, at = 0) =>
    steps.flatMap(([gap, length, put]) => {
      const start = at + gap;
      at = start + length;
      return at <= text.length ? { start, end: at, text: put } : [];
    });
  const property = fc.property(cuts, cuts, (a, b) => {
    const text = "abcdefghijklmnop";
    const first = splicesOf(text, a);
    const half = spliced(text, first);
    const second = splicesOf(half, b);
    expect(spliced(text, new Change(first).followedBy(second, half).splices)).toBe(spliced(half, second));
  });
  fc.assert(property, RUNS);
});
