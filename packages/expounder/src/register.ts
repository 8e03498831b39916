import { reportUncaught, watchZod } from "@expounder/register";

reportUncaught();
watchZod();
