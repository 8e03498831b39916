// One broken configuration, explained through zod and through Ajv. Run it with `npm start`.
import { expound } from "expounder";
import { jsonSchema } from "expounder/ajv";
import { z } from "zod";

const Output = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("file"), path: z.string() }),
  z.strictObject({ type: z.literal("syslog"), host: z.string(), port: z.int().describe("The collector's UDP port") }),
]);

const Config = z.strictObject({
  logLevel: z.enum(["debug", "info", "warn"]),
  database: z.strictObject({ url: z.url(), password: z.string().min(16), poolSize: z.int().min(1) }),
  outputs: z.array(Output),
});

const config = {
  logLevel: "inof",
  database: { url: "postgres://localhost/shop", password: "hunter2", pool_size: 10 },
  outputs: [
    { type: "file", path: "shop.log" },
    { type: "syslog", host: "logs" },
  ],
};

console.log("Through zod:\n");
expound(Config, config);

console.log("\nThrough Ajv, with the same schema as JSON Schema:\n");
expound(jsonSchema(z.toJSONSchema(Config)), config);
