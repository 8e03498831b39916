import { ensure } from "expounder";
import * as s from "expounder/spec";
import { z } from "zod";

export const port: number = ensure(z.object({ port: z.number() }), {}).port;
// @ts-expect-error the output is typed, not `any`
export const name: string = ensure(s.int, 1);
