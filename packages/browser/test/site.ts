import { build, createLogger, preview } from "vite";
import { projectFrom } from "../../register/test/project.js";

export interface Site {
  readonly url: string;
  readonly warnings: readonly string[];
  /** The ids of the bundled modules. */
  readonly modules: readonly string[];
  close(): Promise<void>;
}

/** Bundles a page with Vite, unconfigured, and serves it on a free local port. */
export async function buildSite(source: string): Promise<Site> {
  const { folder, remove } = projectFrom(source);
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const customLogger = { ...createLogger("silent"), warn, warnOnce: warn };
  const config = { configFile: false, root: folder, customLogger, logLevel: "warn" } as const;
  const { output } = await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  return {
    url: server.resolvedUrls.local[0],
    warnings,
    modules: output.flatMap((chunk) => chunk.moduleIds ?? []),
    async close() {
      await server.close();
      remove();
    },
  };
}
