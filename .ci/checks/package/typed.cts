import { ensure } from "expounder";
import { jsonSchema } from "expounder/ajv";

export const port: number = ensure(jsonSchema<{ port: number }>({}), {}).port;
// @ts-expect-error the output is typed, not `any`
export const name: string = ensure(jsonSchema<number>({}), 1);
