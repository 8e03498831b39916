#!/usr/bin/env node
import { main } from "@expounder/cli";

// A schema module may leave a timer or a connection open, so the end is explicit. All output has been flushed by then.
process.exit(await main(process.argv.slice(2), new URL("../../package.json", import.meta.url)));
