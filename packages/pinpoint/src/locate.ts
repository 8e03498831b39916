import type { ProblemBase } from "@expounder/model";
import { type Place, UNKNOWN } from "@expounder/values";

/** Where in the caller's input a fault is shown. */
export interface Location {
  readonly place: Place;
  readonly target: "value" | "key";
  readonly keyPath?: ProblemBase["keyPath"];
  readonly became?: ProblemBase["became"];
}

/** Maps a place, which may be absent or lie inside a transformed value, to one that the input has. */
export function locate(at: Place): Location {
  if (at.isInInput) return { place: at, target: "value" };
  let detour: Place | undefined;
  for (let place: Place | undefined = at; place; place = place.parent) if (place.link !== "step") detour = place;
  if (!detour?.parent) return { place: nearestExisting(at), target: "value" };
  if (detour.link === "key") {
    return { place: nearestExisting(detour.parent), target: "key", keyPath: at.path.slice(detour.path.length) };
  }

  const origin = nearestExisting(detour.parent);
  const isKey = at.link === "key";
  const faulty = nearestExisting(isKey && at.parent ? at.parent : at);
  const twin = origin.at(faulty.path.slice(origin.path.length));
  // A pipe often hands on most of its input as it was, and then the fault has a place in the input.
  if (twin.exists && looksUnchanged(twin, faulty)) return { place: twin, target: isKey ? "key" : "value" };
  let version = faulty;
  while (version.link !== "became" && version.parent) version = version.parent;
  // A default, or a transform that is not run again, gives a value at steps that the input lacks.
  // Those steps are kept around it, since they say where the fault is and whether it is a secret.
  let { value } = version;
  let top = version.parent as Place;
  for (; !top.exists && top.parent; top = top.parent) value = holding(top.step, value);
  const holder = locate(top);
  const place = holder.became ? origin : holder.place;
  return { place, target: "value", became: { value, path: faulty.path.slice(top.path.length) } };
}

function holding(step: unknown, value: unknown): unknown {
  if (typeof step === "number") return Object.assign([], { [step]: value });
  return typeof step === "string" || typeof step === "symbol" ? { [step]: value } : new Map([[step, value]]);
}

function nearestExisting(start: Place): Place {
  let place = start;
  while (!place.exists && place.parent) place = place.parent;
  return place;
}

function looksUnchanged(before: Place, after: Place): boolean {
  if (Object.is(before.value, after.value) || before.value === UNKNOWN) return true;
  if (before.kind === undefined || before.kind !== after.kind) return false;
  if (before.kind !== "object") return before.size === after.size;
  const shared = after.keys.filter((key) => before.child(key).exists && !after.child(key).kind);
  const isRelated = after.keys.some((key) => before.child(key).exists) || after.size === 0;
  return isRelated && shared.every((key) => Object.is(before.child(key).value, after.child(key).value));
}
