export { installZod } from "@expounder/register";
