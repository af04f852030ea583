import { cpus, release, totalmem } from "node:os";

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.length >> 1;
  return sorted.length % 2 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
}

export function describeMachine() {
  return `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Linux ${release()}`;
}

const round = (value) => (Math.abs(value) < 20 ? Number(value.toFixed(2)) : Math.round(value));

/** Prints a figure, and whether it is within `most`. */
export function report(label, value, unit, most, note = "") {
  const verdict = most === undefined ? "" : `${value <= most ? "met" : "MISSED"}: at most ${round(most)}`;
  console.log(`  ${label.padEnd(58)}${`${round(value)} ${unit}`.padEnd(14)}${verdict.padEnd(24)}${note}`.trimEnd());
}

export function reportRatio(label, ours, theirs, most) {
  report(label, ours / theirs, "×", most, `${round(ours)} ms against ${round(theirs)} ms`);
}

/** Runs the measurements in turn, `rounds` times after one uncounted round, and gives each one's results. */
export async function inTurn(rounds, measurements) {
  const results = Object.fromEntries(Object.keys(measurements).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, measure] of Object.entries(measurements)) {
      const result = await measure();
      if (round > 0) results[name].push(result);
    }
  }
  return results;
}

export function medians(results) {
  return Object.fromEntries(Object.entries(results).map(([name, values]) => [name, median(values)]));
}
