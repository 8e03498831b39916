import type { TestCase, TestModule, TestProject, TestSuite } from "vitest/node";

export type Entity = TestModule | TestSuite | TestCase;

interface Location {
  readonly line: number;
  readonly column: number;
}

interface Frame extends Location {
  readonly file: string;
  readonly method: string;
}

/** A test file and every suite and test in it. */
export function entitiesOf(module: TestModule): Entity[] {
  return [module, ...module.children.allSuites(), ...module.children.allTests()];
}

export function errorsOf(entity: Entity): readonly object[] {
  return (entity.type === "test" ? entity.result().errors : entity.errors()) ?? [];
}

/**
 * Knows where each test is written. An error from `safeParse`, or from deep in asynchronous code,
 * has no frame in the test's file, and Vitest would then show no source and annotate nothing.
 */
export class TestLocations {
  readonly #asked = new WeakSet<TestProject>();
  readonly #locations = new WeakMap<Entity, Location>();

  askFor(project: TestProject): void {
    if (project.config.includeTaskLocation) return;
    project.config.includeTaskLocation = true;
    this.#asked.add(project);
  }

  /** Vitest prints a location that it knows after each file name, so one that we asked for is taken away. */
  collect(module: TestModule): void {
    for (const entity of entitiesOf(module)) {
      if (entity.location) this.#locations.set(entity, entity.location);
      if (this.#asked.has(module.project)) delete (entity as { task?: { location?: Location } }).task?.location;
    }
  }

  /** Ends an error's stack at its test, unless it passes through the test's file already. */
  pointAt(entity: Entity, error: { stacks?: Frame[] }): void {
    const file = entity.type === "module" ? entity.moduleId : entity.module.moduleId;
    const frames = error.stacks ?? [];
    const location = this.#locations.get(entity) ?? (frames.length === 0 ? { line: 1, column: 1 } : undefined);
    if (!location || frames.some((frame) => frame.file === file)) return;
    error.stacks = [...frames, { file, method: "", ...location }];
  }
}
