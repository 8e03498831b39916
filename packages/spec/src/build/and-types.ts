import type {
  Conformed,
  ConformingSpec,
  FitOf,
  Flat,
  Given,
  Infer,
  Input,
  Same,
  SpecFor,
  SpecLike,
} from "../model/types.js";
import type { Converting } from "./predicates.js";

/** The types of an `and` so far. */
interface Flow {
  out: unknown;
  tagged: unknown;
  in: unknown;
}

type Both<A, B> = unknown extends B ? A : [A] extends [B] ? A : [B] extends [A] ? B : Flat<A & B>;

type Replaces<S> = S extends Converting ? true : Same<Infer<S>, Input<S>> extends true ? false : true;

type Narrowed<F extends Flow, S, Out> = {
  out: Out;
  tagged: Same<Infer<S>, Conformed<S>> extends false
    ? Conformed<S>
    : Same<F["out"], F["tagged"]> extends true
      ? Out
      : S extends ConformingSpec | ((value: never) => unknown)
        ? F["tagged"]
        : Out;
  in: Same<F["out"], F["in"]> extends true ? Out : F["in"];
};

type Step<F extends Flow, S> =
  Replaces<S> extends true
    ? {
        out: Infer<S>;
        tagged: Conformed<S>;
        in: Same<F["out"], F["in"]> extends true ? Both<F["in"], Input<S>> : F["in"];
      }
    : Narrowed<F, S, Both<F["out"], Infer<S>>>;

type Through<T, F extends Flow = Flow> = T extends readonly [infer S, ...infer Rest] ? Through<Rest, Step<F, S>> : F;

/** What may follow some specs. */
export type After<T> = SpecLike<Through<T>["out"]>;

/** A predicate that is written inline has no type yet, and a tuple that held it could not be taken apart. */
type Past<F extends Flow, S> = [S] extends [never] ? F : Step<F, S>;

export type Next<A, B = never, C = never, D = never, E = never> = Given<
  Past<Past<Past<Past<Step<Flow, A>, B>, C>, D>, E>["out"]
>;

export type And<T extends readonly unknown[]> = SpecFor<
  Through<T>["out"],
  Through<T>["tagged"],
  Through<T>["in"],
  FitOf<T[number]>
>;
