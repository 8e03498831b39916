import type { Syntax } from "./detect.js";
import { frontMatterSyntax, parseFrontMatter } from "./front-matter.js";
import { quickJson } from "./json-quick.js";
import type { Parser, QuickParser } from "./tree.js";

/** Each parser takes longer to load than most files take to check, so it is loaded when a file needs it. */
export async function loadParser(syntax: Syntax, text: string): Promise<Parser> {
  if (syntax === "markdown") {
    const parser = await loadParser(frontMatterSyntax(text) ?? "yaml", text);
    return (whole, isTrial) => parseFrontMatter(whole, () => (inner) => parser(inner, isTrial));
  }
  if (syntax === "json5") return (await import("./json5.js")).parseJson5;
  if (syntax === "yaml") return (await import("./yaml.js")).parseYaml;
  if (syntax === "toml") return (await import("./toml.js")).parseToml;
  const { parseJson } = await import("./json.js");
  return (text) => parseJson(text, syntax === "jsonc");
}

let yamlModule: Promise<{ quickYaml: QuickParser }> | undefined;

export async function loadQuickParser(syntax: Syntax): Promise<QuickParser | undefined> {
  if (syntax !== "yaml") return syntax.startsWith("json") ? quickJson : undefined;
  yamlModule ??= import("./yaml-quick.js");
  return (await yamlModule).quickYaml;
}
