// A report, a repair and a file. Run it with `npm start`.
import { expound, repair } from "expounder";
import { explainSource, formatReports, repairSource } from "expounder/source";
import { z } from "zod";

const Service = z.strictObject({
  logLevel: z.enum(["debug", "info", "warning"]),
  server: z.strictObject({ host: z.string(), port: z.int() }),
});

const config = { logLevel: "warn", server: { host: "localhost" }, port: 8080 };

console.log("1. A report names each mistake once, with its fix.\n");
expound(Service, config);

console.log("\n2. repair applies the safe fixes to a copy.\n");
console.log(repair(Service, config).value);

const text = `logLevel: info # for now
server:
  host: localhost
port: 8080
`;

console.log("\n3. In a file, the slip is found on its line, and only that line is mended.\n");
console.log(formatReports(explainSource(Service, text, { file: "service.yaml" })));
console.log(repairSource(Service, text, { file: "service.yaml" }).source);
