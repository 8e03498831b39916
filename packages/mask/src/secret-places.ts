/** The one definition of a secret. */
import { constantsOf, type Problem, possibleParts, type Redact, type Shape, type Subject } from "@expounder/model";
import { groupBy, inherited, nearestSpelling, type Place } from "@expounder/values";
import { holdsMarked, isCredential, mayBeShifted, secretKeysOf } from "./marks.js";
import { isSecretByName, looksSecret } from "./names.js";
import { redactTest } from "./redact-option.js";

/** Why a place may hold a secret: the user says so, or the schema does, or its own name, or a name above it. */
type Reason = "asked" | "marked" | "named" | "enclosed" | null;

export class SecretPlaces {
  readonly reasonAt: (place: Place) => Reason;
  readonly #subject: Subject;
  readonly #problems: readonly Problem[];
  #moves: Map<Place, Place> | undefined;
  #byPlace: Map<Place, Problem[]> | undefined;

  constructor(subject: Subject, problems: readonly Problem[], redact: Redact | undefined, label: string | undefined) {
    this.#subject = subject;
    this.#problems = problems;
    const isAsked = redactTest(redact);
    this.reasonAt = inherited<Reason>((place, above = null) => {
      if (above === "asked" || (place.link === "step" && isAsked(place))) return "asked";
      if (above === "marked" || this.#isMarked(place)) return "marked";
      if (this.#isNamed(place, label)) return "named";
      return above && place.link === "step" ? "enclosed" : above;
    });
  }

  /** Whether the plain value at a place is a secret. */
  holdsSecret(place: Place): boolean {
    const reason = this.reasonAt(place);
    if (reason === null || reason === "asked") return reason !== null;
    const { value, parent, step } = place;
    if (value === undefined || value === null || value === "" || typeof value === "boolean") return false;
    const isDeclared = parent && this.#subject.stopAt(parent).parts.some((part) => part.fields?.has(step));
    const harmless = reason === "marked" ? [] : reason === "enclosed" && isDeclared ? NUMBERS : BOOLEANS;
    const wanted = this.#wantedAt(place);
    return wanted.length === 0 || !wanted.every((shape) => takesOnly(shape, harmless));
  }

  /** What should stand at a place. With no schema to ask, the problems there tell. */
  #wantedAt(place: Place): readonly Shape[] {
    const shapes = this.#subject.shapesAt(place);
    if (shapes.length > 0) return shapes;
    this.#byPlace ??= groupBy(this.#problems, ({ path }) => this.#subject.root.at(path));
    return (this.#byPlace.get(place) ?? []).flatMap((problem): Shape[] => {
      if (problem.target === "key") return [];
      if (problem.kind === "type") return [{ types: problem.expected }];
      return problem.kind === "one-of" && !problem.types ? [{ values: problem.allowed }] : [];
    });
  }

  #isMarked(place: Place): boolean {
    const { stopAt, shape } = this.#subject;
    const { parent, step, kind } = place;
    const { isSensitive, parts } = stopAt(place);
    if (isSensitive || (!kind && parts.some(holdsMarked))) return true;
    if (!parent || place.link !== "step") return false;
    if (typeof step === "number") return stopAt(parent).parts.some((part) => mayBeShifted(place, part));
    // A misspelled or misplaced key holds what the key that was meant would.
    if (stopAt(parent).parts.some((part) => part.fields?.has(step))) return false;
    const marked = shape && parts.length === 0 ? [...secretKeysOf(shape)] : [];
    if ((marked.includes(step as string) && !looksSecret(step)) || nearestSpelling(step, marked)) return true;
    const meant = this.#meantFor(place);
    return meant !== undefined && this.reasonAt(meant) !== null;
  }

  #meantFor(key: Place): Place | undefined {
    const { root } = this.#subject;
    if (!this.#moves) {
      this.#moves = new Map();
      for (const { path, target, suggestion, fixes } of this.#problems) {
        if (target === "key" && suggestion !== undefined)
          this.#moves.set(root.at(path), root.at([...path.slice(0, -1), suggestion]));
        for (const edit of fixes?.[0]?.edits ?? [])
          if (edit.op === "move") this.#moves.set(root.at(edit.from), root.at(edit.path));
      }
    }
    const meant = this.#moves.get(key);
    return meant?.exists ? undefined : meant;
  }

  #isNamed(place: Place, label: string | undefined): boolean {
    if (!place.kind && this.#subject.stopAt(place).parts.some(({ name }) => looksSecret(name))) return true;
    return place.parent ? place.link === "step" && isSecretByName(place) : !place.kind && looksSecret(label);
  }
}

const BOOLEANS = ["boolean", "null", "undefined"];
const NUMBERS = [...BOOLEANS, "number", "integer"];

/** Whether a shape takes nothing but these types and the members of fixed sets. */
function takesOnly(shape: Shape, types: readonly string[]): boolean {
  const constants = constantsOf(shape);
  if (constants) return !isCredential(constants);
  const ends = possibleParts(shape).filter(
    (part) => part.types ?? part.values ?? !(part.allOf?.length || part.unions?.length),
  );
  const values = ends.flatMap((part) => part.values ?? []);
  return (
    !isCredential(values) &&
    ends.length > 0 &&
    ends.every((part) => part.values ?? part.types?.every((type) => types.includes(type)))
  );
}
