import { instrument } from "@expounder/spec";

instrument();
