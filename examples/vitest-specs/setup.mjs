import "expounder/vitest/instrument";
