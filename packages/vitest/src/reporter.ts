import { checkOptions, detectTheme, type PrinterOptions, themeOf } from "@expounder/printer";
import {
  DefaultReporter,
  GithubActionsReporter,
  type TestCase,
  type TestModule,
  type TestSpecification,
  type Vitest,
} from "vitest/node";
import { inColour, putReports } from "./error-reports.js";
import { type Entity, entitiesOf, errorsOf, TestLocations } from "./test-locations.js";

/** The options of Vitest's default reporter, and ours. */
export type ExpounderReporterOptions = NonNullable<ConstructorParameters<typeof DefaultReporter>[0]> & {
  /** Default: detected for the terminal. */
  readonly theme?: PrinterOptions["theme"];
};

/**
 * Vitest's default reporter, with validation errors shown as reports.
 *
 * @example
 * export default defineConfig({ test: { reporters: ["expounder/vitest/reporter"] } });
 */
export class ExpounderReporter extends DefaultReporter {
  readonly #theme: PrinterOptions["theme"];
  readonly #locations = new TestLocations();
  #github: GithubActionsReporter | undefined;

  constructor({ theme, ...options }: ExpounderReporterOptions = {}) {
    super(options);
    checkOptions({ theme });
    this.#theme = theme;
  }

  override onInit(vitest: Vitest): void {
    super.onInit(vitest);
    // Vitest adds GitHub's annotations only while no reporter is named, and naming this one ends that.
    const isNamed = vitest.config.reporters.some((entry) =>
      Array.isArray(entry) ? entry[0] === "github-actions" : entry instanceof GithubActionsReporter,
    );
    this.#github = process.env.GITHUB_ACTIONS === "true" && !isNamed ? new GithubActionsReporter() : undefined;
    this.#github?.onInit(vitest);
  }

  override onTestRunStart(specifications: readonly TestSpecification[]): void {
    for (const { project } of specifications) this.#locations.askFor(project);
    super.onTestRunStart(specifications);
  }

  override onTestModuleCollected(module: TestModule): void {
    this.#locations.collect(module);
    super.onTestModuleCollected(module);
  }

  onTestCaseAnnotate(...args: Parameters<GithubActionsReporter["onTestCaseAnnotate"]>): void {
    this.#github?.onTestCaseAnnotate(...args);
  }

  override onTestCaseResult(test: TestCase): void {
    this.#putReports([test]);
    super.onTestCaseResult(test);
  }

  override onTestModuleEnd(module: TestModule): void {
    this.#putReports(entitiesOf(module));
    super.onTestModuleEnd(module);
  }

  override onTestRunEnd(...[modules, unhandled, reason]: Parameters<DefaultReporter["onTestRunEnd"]>): void {
    const entities = modules.flatMap(entitiesOf);
    this.#putReports(entities);
    for (const error of unhandled) putReports(error);
    const theme = themeOf(this.#theme ?? detectTheme(process.stderr));
    inColour([...entities.flatMap(errorsOf), ...unhandled], theme, () =>
      super.onTestRunEnd(modules, unhandled, reason),
    );
    this.#github?.onTestRunEnd(modules, unhandled);
  }

  #putReports(entities: readonly Entity[]): void {
    for (const entity of entities) {
      for (const error of errorsOf(entity)) if (putReports(error)) this.#locations.pointAt(entity, error);
    }
  }
}
