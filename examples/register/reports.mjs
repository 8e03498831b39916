// Load this before any module that makes a schema.
import { installZod } from "expounder/zod";
import * as z from "zod";

installZod(z);
