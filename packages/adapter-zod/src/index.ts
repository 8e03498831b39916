export { readZodError, zod3Rejection, zod4Rejection, zodAdapter } from "./adapter.js";
export { asIssue, inLocale } from "./as-issue.js";
export { isZod3, zod3Identity } from "./identity.js";
export { isSurelyAsync } from "./shapes.js";
export { noting } from "./zod3.js";
export type { Inputs } from "./zod3-issues.js";
export { isZod4 } from "./zod4.js";
export { finisherOf } from "./zod4-config.js";
