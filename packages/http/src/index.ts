export { route } from "./contract/check-route.js";
export { type Group, type Grouped, group } from "./contract/group.js";
export type {
  Example,
  Method,
  Payload,
  RequestSchemas,
  ResponsePayload,
  Route,
  RouteExample,
  Routes,
} from "./contract/route.js";
export type { RequestOf, ResponseOf } from "./contract/typed.js";
export type { ApiInfo, DocumentWarning } from "./document/info.js";
export { openApi } from "./document/openapi.js";
export type { ApiDocument } from "./document/paths.js";
export { swagger } from "./document/swagger.js";
export type { ValidateOptions } from "./guard.js";
export type { RequestError } from "./reply/errors.js";
export type { ProblemDetails } from "./reply/refusal.js";
export type { SwaggerUiOptions } from "./ui/site.js";
