// Finds a bug that the usual examples miss, and shrinks it to the smallest call that shows it.
import { checkFn, explainResults } from "expounder/gen";
import * as s from "expounder/spec";

const Span = s.and(
  s.tuple(s.intIn({ min: 0, max: 100 }), s.intIn({ min: 0, max: 100 })),
  ([start, end]) => start <= end,
);

/** `extend` gives the end of two spans that overlap. */
function mergeWith(extend) {
  return (spans) => {
    const merged = [];
    for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
      const last = merged.at(-1);
      if (last && start <= last[1]) last[1] = extend(last[1], end);
      else merged.push([start, end]);
    }
    return merged;
  };
}

function coversEverySpan({ args, ret }) {
  return args.spans.every(([start, end]) => ret.some(([from, to]) => from <= start && end <= to));
}

const spec = { args: s.cat({ spans: s.collOf(Span) }), ret: s.collOf(Span), fn: coversEverySpan };

// The bug: a span that lies inside the one before it cuts that one short.
const mergeSpans = s.fdef(
  mergeWith((_, end) => end),
  { name: "mergeSpans", ...spec },
);
const mended = s.fdef(mergeWith(Math.max), { name: "mended", ...spec });

explainResults([checkFn(mergeSpans, { seed: 7 }), checkFn(mended, { seed: 7 })]);
