// expounder check config/app.yaml --schema ./schemas.ts#App
import { z } from "zod";

export const App = z.strictObject({
  name: z.string(),
  replicas: z.int().min(1).optional(),
  database: z.object({ url: z.string(), pool: z.int().optional() }).optional(),
});
