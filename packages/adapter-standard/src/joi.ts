import type { StandardIssue } from "./issues.js";

type Detail = StandardIssue & { readonly context?: { readonly details?: readonly Detail[] } };

/** A Joi schema. Its Standard Schema stops at the first issue, and leaves out those of a union's branches. */
export interface JoiSchema {
  validate(value: unknown, options: object): { error?: { details: readonly Detail[] } };
}

function leaves(details: readonly Detail[]): StandardIssue[] {
  return details.flatMap((detail) => (detail.context?.details?.length ? leaves(detail.context.details) : detail));
}

/** All that Joi has against a value. It gives `undefined` where only an external rule can tell. */
export function joiIssues(schema: JoiSchema, value: unknown): StandardIssue[] | undefined {
  const details = schema.validate(value, { abortEarly: false, externals: false }).error?.details;
  return details && leaves(details);
}
