// usage: npm run bench [-- <a group, or a word in the names of the races to run>]
import { cpus } from "node:os";

const GROUPS = ["reports", "hosts", "specs", "start-up", "repository", "slips", "growth", "memory", "refusals"];
const [filter = ""] = process.argv.slice(2);
const figure = (value) => Number(value.toPrecision(2));

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log("| work | against | ratio | middle half | at most | |\n| --- | --- | --- | --- | --- | --- |");
for (const group of GROUPS) {
  for (const [work, against, target, run] of (await import(`./${group}.mjs`)).default) {
    if (GROUPS.includes(filter) ? group !== filter : !work.includes(filter)) continue;
    const { ratio, low, high, skipped } = await run();
    const spread = low === undefined ? "" : `${figure(low)} to ${figure(high)}`;
    const verdict = target === undefined ? "" : ratio <= target ? "holds" : "misses";
    const cells = skipped ? ["", "", target, `skipped: ${skipped}`] : [figure(ratio), spread, target ?? "", verdict];
    console.log(`| ${[work, against, ...cells].join(" | ")} |`);
  }
}
