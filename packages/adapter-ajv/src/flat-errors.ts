import { pointerSteps } from "@expounder/json-schema";
import type { Failure, Fault } from "@expounder/model";
import { groupBy, type Place, UNKNOWN } from "@expounder/values";
import { faultOf, type Reported } from "./error-facts.js";

interface Entry {
  readonly error: Reported;
  readonly failure: Failure;
}

/** The place that an error's pointer leads to. With no value to ask, digits are taken for an index. */
export function placeOf({ instancePath }: Reported, root: Place): Place {
  const steps = pointerSteps(instancePath);
  return root.at(root.value === UNKNOWN ? steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step)) : steps);
}

/**
 * Failures from Ajv's list alone, for when the schema or the value is not at hand. A summary
 * (`anyOf`, `contains`...) follows the errors that it sums up, so it takes them off the end. Behind
 * a `$ref`, which branch an error came from can only be guessed.
 */
export function flatFailures(errors: readonly Reported[], root: Place): Failure[] {
  const entries: Entry[] = [];
  for (const error of errors) {
    const { keyword, params, custom } = error;
    const place = placeOf(error, root);
    const isKnown = place.value === UNKNOWN && error.propertyName === undefined && typeof error.data !== "object";
    const at = isKnown && "data" in error ? place.becoming(error.data) : place;
    const last = entries.at(-1)?.error;
    if (keyword === "if" && last) continue;
    if (keyword === "propertyNames" && last?.propertyName === params.propertyName) continue;
    const isUnion = keyword === "anyOf" || keyword === "oneOf" || keyword === "union";
    const summed = isUnion || keyword === "contains" ? takeSummed(entries, error) : [];
    const failure: Failure =
      isUnion && summed.length > 0 && !params.passingSchemas
        ? { kind: "any-of", at, branches: branchesOf(summed, error), custom }
        : conditional(error, noted(faultOf(error, at), error), at);
    entries.push({ error, failure });
  }
  return entries.map(({ failure }) => failure);
}

function noted(fault: Fault, { outer }: Reported): Fault {
  return outer ? { ...fault, note: outer.message } : fault;
}

function conditional({ params }: Reported, fault: Failure, at: Place): Failure {
  if (params.property === undefined || params.missingProperty === undefined) return fault;
  return { kind: "all-of", at, failures: [fault], conditions: [{ at: at.child(params.property), on: "presence" }] };
}

function takeSummed(entries: Entry[], { instancePath, schemaPath = "" }: Reported): Entry[] {
  const holder = schemaPath.replace(/[^/]*$/, "");
  const belongs = ({ error }: Entry): boolean => {
    const path = error.schemaPath ?? "";
    if (error.instancePath !== instancePath && !error.instancePath.startsWith(`${instancePath}/`)) return false;
    return (
      path.startsWith(`${schemaPath}/`) ||
      !path.startsWith(holder) ||
      /\/(definitions|\$defs)\//.test(path) ||
      holder === "#/"
    );
  };
  let start = entries.length;
  while (start > 0 && belongs(entries[start - 1] as Entry)) start--;
  return entries.splice(start);
}

function branchesOf(entries: readonly Entry[], { schemaPath = "", instancePath }: Reported): { failures: Failure[] }[] {
  let current = "";
  const branches = groupBy(entries, ({ error }) => {
    const path = error.schemaPath ?? "";
    if (path.startsWith(`${schemaPath}/`)) current = path.slice(schemaPath.length).split("/")[1] ?? "";
    else {
      const definition = path.match(/^.*\/(definitions|\$defs)\/[^/]+/)?.[0];
      const isBranchItself =
        error.instancePath === instancePath || path.slice(definition?.length).includes("/properties/");
      if (definition && isBranchItself) current = definition;
    }
    return current;
  });
  return [...branches.values()].map((branch) => ({ failures: branch.map(({ failure }) => failure) }));
}
