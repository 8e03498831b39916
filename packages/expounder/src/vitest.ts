import "../../vitest/src/extend-expect.js";
