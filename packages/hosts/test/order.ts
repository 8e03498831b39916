import { explained } from "expounder/zod";
import { z } from "zod";

/** One schema and one faulty value, for every library. */
export const plain = z.object({
  email: z.email(),
  size: z.enum(["small", "large"]),
  count: z.number().min(1),
});
export const Order = explained(plain);
export const good = { email: "a@example.com", size: "large", count: 2 };
export const slips = { emial: "a@example.com", size: "lrage", count: "2" };
export const messages = {
  email: "is required; emial is not a known key; did you mean email?",
  size: 'should be one of: "small", "large"; did you mean "large"?',
  count: "should be a number; did you mean 2, without the quotes?",
};
export const report = `count: ${messages.count}\nemial: is not a known key; did you mean email?\nsize: ${messages.size}`;
