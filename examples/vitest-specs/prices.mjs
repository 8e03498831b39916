import * as s from "expounder/spec";

export const total = s.fdef(async (price, count) => price * count, {
  name: "total",
  args: [s.natInt, s.natInt],
  ret: s.number,
});

// The mistake: a discount may be larger than the price.
export const discounted = s.fdef((price, discount) => price - discount, {
  name: "discounted",
  args: [s.natInt, s.natInt],
  ret: s.natInt,
});

export const currency = s.fdef(() => "EUR", { name: "currency", ret: s.string });
