// An application that knows nothing of Expounder. Compare:
//   node examples/register/app.mjs
//   node --import expounder/register examples/register/app.mjs
//   node --import ./examples/register/reports.mjs examples/register/app.mjs
import * as z from "zod";

const Config = z.strictObject({
  port: z.number(),
  database: z.strictObject({ host: z.string(), password: z.string().min(12) }),
});

function loadConfig(settings) {
  try {
    return Config.parse(settings);
  } catch (cause) {
    throw new Error("Cannot start", { cause });
  }
}

loadConfig({ port: 8080, database: { hots: "localhost", password: "hunter2" } });
