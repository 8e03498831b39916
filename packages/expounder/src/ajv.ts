export { type Draft, type JsonSchemaOptions, jsonSchema } from "@expounder/ajv-compiler";
