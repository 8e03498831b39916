import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

export interface Run {
  readonly code: unknown;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs Node from the repository's root, without colour and without what the outer test run set. */
export function runNode(args: readonly string[], env: NodeJS.ProcessEnv = {}, cwd = root): Promise<Run> {
  const { PATH, HOME } = process.env;
  const colour = env.FORCE_COLOR ? {} : { NO_COLOR: "1" };
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, env: { PATH, HOME, ...colour, ...env } }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** The reports in some output, without their indentation. */
export function reportsIn(output: string): string[] {
  return [...output.matchAll(/^( *)(?:\S+: )*(-- Spec failed[\s\S]*?Detected \d+ errors?)/gm)].map(
    ([, indent, report]) => report.replaceAll(`\n${indent}`, "\n"),
  );
}
