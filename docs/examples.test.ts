// Runs every ```js block in the manual against the build, and compares what it prints with the
// ```text block that follows it. UPDATE_DOCS=1 rewrites those blocks instead.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync(`${root}/docs`).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];
const EXAMPLE = /^```js\n((?:(?!^```)[\s\S])*)^```\n(?:\n```text\n((?:(?!^```)[\s\S])*)^```\n)?/gm;

/** The libraries that these pages use are installed only for the tests in other libraries. */
const WITH_HOSTS = ["docs/hosts.md", "docs/adapters.md"];

async function run(code, page) {
  const env = { ...process.env, FORCE_COLOR: "0", GITHUB_ACTIONS: "" };
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", code], {
    cwd: WITH_HOSTS.includes(page) ? `${root}/packages/hosts` : root,
    env,
  });
  return stdout.trimEnd();
}

describe.each(pages)("%s", (page) => {
  const read = () => readFileSync(`${root}/${page}`, "utf8");

  test("links to files that exist", () => {
    for (const [, target] of read().matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)]*\)/g)) {
      const path = fileURLToPath(new URL(target, `file://${root}/${page}`));
      expect(readdirSync(path.replace(/[^/]+\/?$/, "")), target).toContain(path.match(/([^/]+)\/?$/)[1]);
    }
  });

  for (const [index, [whole, code, shown]] of [...read().matchAll(EXAMPLE)].entries()) {
    test(`example ${index + 1} prints what the page shows`, async () => {
      const printed = await run(code, page);
      if (!process.env.UPDATE_DOCS) return expect(printed).toBe((shown ?? "").trimEnd());
      const output = printed === "" ? "" : `\n\`\`\`text\n${printed}\n\`\`\`\n`;
      writeFileSync(
        `${root}/${page}`,
        read().replace(whole, () => `\`\`\`js\n${code}\`\`\`\n${output}`),
      );
    });
  }
});
