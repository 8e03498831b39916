export { type ExplainedOptions, explainedZod as explained } from "@expounder/explained";
export { installZod } from "@expounder/register";
