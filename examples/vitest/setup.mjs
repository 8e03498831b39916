import "expounder/vitest";
import "expounder/register";
