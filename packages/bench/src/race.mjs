const ROUNDS = 15;
const ROUND_MS = 80;
const WARM_UP_MS = 2000;

/** Results go here, so that no call can be optimised away. */
export const sink = { last: undefined };

/** Processor time, the collector's included, which other programs disturb less than they do the clock. */
function timeOf(run, times) {
  const start = process.cpuUsage();
  run(times);
  const { user, system } = process.cpuUsage(start);
  return Math.max(0.001, (user + system) / 1000) / times;
}

/** Warms a contestant up, and finds how many calls fill a round. */
function callsPerRound(run) {
  let times = 1;
  for (let spent = 0; spent < WARM_UP_MS; ) {
    const each = timeOf(run, times);
    spent += each * times;
    times = Math.max(1, Math.min(times * 4, Math.round(ROUND_MS / each)));
  }
  return times;
}

/**
 * A loop over some inputs. Each is compiled apart, since loops that shared their code would share
 * what the engine learns about the call inside, and the later contestants would pay for it.
 */
export function looping(fn, inputs) {
  const source = `return (times) => { for (let i = 0; i < times; i++) sink.last = fn(inputs[i % inputs.length]); } // ${Math.random()}`;
  return new Function("fn", "inputs", "sink", source)(fn, inputs, sink);
}

/** The median of some ratios, and the range of their middle half. */
export function summary(ratios) {
  const sorted = ratios.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round(share * (sorted.length - 1))];
  return { ratio: at(0.5), low: at(0.25), high: at(0.75) };
}

/** Our time over the peer's. The two take turns, so that a busy moment falls on both. */
export function race(ours, peer, inputs) {
  const [a, b] = [looping(ours, inputs), looping(peer, inputs)];
  const [timesA, timesB] = [callsPerRound(a), callsPerRound(b)];
  const rounds = Array.from({ length: ROUNDS }, () => [timeOf(a, timesA), timeOf(b, timesB)]);
  return summary(rounds.map(([x, y]) => x / y));
}
