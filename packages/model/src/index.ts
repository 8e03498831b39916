export type { Adapter, CheckMode, Rejection, Verdict } from "./adapter.js";
export { ambiguity, branchNames } from "./ambiguity.js";
export { Budget, type Limits, reachPast, STEPS_PER_FAULT, USUAL_LIMITS, WARY_LIMITS, weightOf } from "./budget.js";
export { type SchemaMessage, storedMessage, storeMessage } from "./defmsg.js";
export type { Draft, Writable } from "./draft.js";
export type { Fact, NextItem, OneOfFact, RangeFact, Rule, SizeFact } from "./facts.js";
export type { AllOf, AnyOf, Condition, Failure, Fault } from "./failure.js";
export type { Edit, Fix } from "./fix.js";
export {
  type Explanation,
  type FunctionCall,
  type MissingKey,
  markedPaths,
  type Problem,
  type ProblemBase,
  type ProblemFacts,
  type Reason,
  type Redact,
  type RedactTest,
  withShape,
} from "./problem.js";
export { inScope } from "./scope.js";
export {
  annotation,
  certainParts,
  childShapes,
  constantsOf,
  declaredKeys,
  fieldShape,
  findNamed,
  keyPatterns,
  knowsKey,
  possibleParts,
} from "./shape/navigate.js";
export { notation, patternText } from "./shape/notation.js";
export { testIfQuick } from "./shape/patterns.js";
export type { LazyShape, Shape } from "./shape/shape.js";
export { type ShapesAt, type Stop, shapeFinder, stopBelow, stopFinder } from "./shape/shapes-at.js";
export { replacedIn, standIn, withOriginals } from "./stand-ins.js";
export { amend, keepSubject, type Subject, subjectAt, subjectOf } from "./subject.js";
