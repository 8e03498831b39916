// The rest is for the generators, and is no part of the public entry.
export {
  ANYTHING,
  checkArgument,
  checkSettings,
  type Expectation,
  FUNCTION,
  RECORD,
  WHOLE,
} from "./build/arguments.js";
export { type CollOptions, collOf, type MapOptions, mapOf, tuple } from "./build/collections.js";
export { merge, omit, select } from "./build/derive.js";
export { type KeysOptions, keys } from "./build/keys.js";
export { and, nilable, or } from "./build/logic.js";
export { make, toNode } from "./build/make.js";
export { type Multi, multi } from "./build/multi.js";
export { type CheckOptions, type Converting, conformer, instanceOf, invalid, pred, set } from "./build/predicates.js";
export { createRegistry, def, meta, metaOf, type Registry, ref, registry } from "./build/registry.js";
export {
  any,
  bigint,
  bigintIn,
  boolean,
  bytes,
  date,
  dateIn,
  email,
  int,
  intIn,
  matches,
  natInt,
  negInt,
  number,
  numberIn,
  posInt,
  publicSpecs,
  type Range,
  type StringOptions,
  string,
  stringOf,
  symbol,
  url,
  uuid,
} from "./build/scalars.js";
export { alt, cat, constrain, nested, optional, plus, star } from "./build/sequences.js";
export { fromData, type SpecData, toData, toJsonSchema } from "./convert/data.js";
export { describe } from "./convert/describe.js";
export type { JsonSchemaOptions } from "./convert/json-schema.js";
export { shapeOf } from "./explain/shapes.js";
export { brokenPart, explainOutcome, type Outcome } from "./functions/breach.js";
export { ALL_CHECKS, isAsync, isPromise, standIn } from "./functions/checked-call.js";
export { conformArguments, type FunctionSpec, fspec } from "./functions/contract.js";
export { fdef } from "./functions/fdef.js";
export { type InstrumentOptions, instrument, unstrument } from "./functions/instrument.js";
export { snapshot } from "./functions/snapshot.js";
export { type AnyFunction, findSpecced, type Specced, speccedFunctions, specOf } from "./functions/specced.js";
export { countOf } from "./model/count.js";
export { type Contract, type Count, type FormOf, isNode, type Node } from "./model/node.js";
export { bare, didYouMean, isSequence, resolve, traitsOf } from "./model/structure.js";
export type { AsSpec, Conformed, ConformingSpec, Infer, Input, Meta, Sequence, Spec, SpecLike } from "./model/types.js";
export { type ConformResult, conform, unform, valid } from "./run/calls.js";
export { shallowCopy } from "./run/containers.js";
export { keepsGroup } from "./run/key-rules.js";
export { codePoints } from "./run/scalar-tests.js";
export { restore } from "./run/unform.js";
export { isUnsettled } from "./run/waiting.js";
export { passes } from "./run/walk.js";
export { decode, encode, type Site, type Transformer } from "./transform/transform.js";
export { defaults, fromJson, fromStrings, stripUnknown } from "./transform/transformers.js";
