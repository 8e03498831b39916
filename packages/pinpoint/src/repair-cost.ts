import type { Place } from "@expounder/values";
import { placesWithin, typeNameOf } from "@expounder/values";
import { beforeChanges, type Finding } from "./finding.js";

/** Costs are in edits: adding a key, or changing one plain value, is 1. */
const TYPO = 0.5;
const PER_DISCARDED_PART = 0.6;
const LARGEST_DISCARD = 60;

/** What it costs to throw away what the author wrote below a place. */
export function discardCost(place: Place): number {
  return place.kind ? PER_DISCARDED_PART * ([...placesWithin(place, LARGEST_DISCARD)].length - 1) : 0;
}

function resizeCost(place: Place, limit: number): number {
  const { size } = place;
  return size <= limit
    ? Math.max(1, limit - size)
    : 1.1 * (size - limit) + (discardCost(place) * (size - limit)) / size / 2;
}

/** Whether a value has the right content in the wrong form, which loses nothing to mend. */
function isSlip(fault: Finding["fault"]): boolean {
  const { value } = fault.at;
  if (fault.kind !== "type") return false;
  const wants = (types: RegExp): boolean => fault.expected.some((type) => types.test(type));
  if (Array.isArray(value))
    return (
      value.length === 1 &&
      (wants(/integer/) ? Number.isInteger(value[0]) : fault.expected.includes(typeNameOf(value[0])))
    );
  if (typeof value !== "string") return false;
  return wants(
    /^-?\d+(\.\d+)?$/.test(value)
      ? /number|integer/
      : /^(true|false)$/.test(value)
        ? /boolean/
        : /^\[.*\]$/s.test(value)
          ? /array/
          : /^\{.*\}$/s.test(value)
            ? /object/
            : /^$/,
  );
}

/** How much work one finding is to repair. */
function repairCost(finding: Finding): number {
  const { fault, suggestion } = finding;
  switch (fault.kind) {
    case "unknown-key":
      return suggestion ? TYPO : 1.1 + discardCost(fault.at);
    case "type":
    case "one-of":
      return suggestion || isSlip(fault) ? TYPO : 1 + discardCost(fault.at);
    case "forbidden":
      return 1.1 + discardCost(fault.at);
    case "size":
      return fault.at.kind ? resizeCost(fault.at, fault.limit) : 1;
    case "extra-items":
      return fault.count;
    case "alternatives":
      return Math.min(...fault.options.map(totalCost));
    default:
      return 1;
  }
}

export function totalCost(findings: readonly Finding[]): number {
  return findings.reduce((sum, finding) => sum + repairCost(finding), 0);
}

/** Whether a finding says that the value at `place` is of another type altogether. */
export function isOtherType({ fault, suggestion }: Finding, place: Place): boolean {
  if (beforeChanges(fault.at) !== beforeChanges(place) || suggestion) return false;
  const actual = typeNameOf(fault.at.value);
  if (fault.kind === "type") return !(actual === "number" && fault.expected.includes("integer"));
  if (fault.kind === "one-of") return !fault.allowed.some((value) => typeNameOf(value) === actual);
  if (fault.kind !== "alternatives") return false;
  return fault.options.every((option) => option.some((finding) => isOtherType(finding, place)));
}
