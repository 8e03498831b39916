export { es } from "@expounder/spanish";
