// Fits the network of `internal/matcher/src/score.ts`: a softmax over an example's candidates and "none of these".
import { seeded, shuffled } from "./random.js";

/** The first is the score itself, and the rest are hidden. */
const UNITS = 25;
const EPOCHS = 24;
const BATCH = 16;
const [RATE, DECAY, DROPOUT] = [0.01, 0.12, 0.2];
/** Each epoch sees an example's right candidates, and this many of the wrong ones that score highest. */
const RIVALS = 10;
/** How much of a doubtful example's probability belongs to "none of these". */
const DOUBT = 0.3;

/** All weights are in one list: the biases, the outputs, and then a row for each feature. */
const rowAt = (place) => (place + 2) * UNITS;

function forward(weights, { places, values }, sums) {
  for (let unit = 0; unit < UNITS; unit++) sums[unit] = weights[unit];
  for (let at = 0; at < places.length; at++) {
    const start = rowAt(places[at]);
    const value = values[at];
    for (let unit = 0; unit < UNITS; unit++) sums[unit] += value * weights[start + unit];
  }
  let score = sums[0];
  for (let unit = 1; unit < UNITS; unit++) if (sums[unit] > 0) score += sums[unit] * weights[UNITS + unit];
  return score;
}

function backward(weights, gradient, { places, values }, sums, error) {
  gradient[0] += error;
  for (let unit = 1; unit < UNITS; unit++) {
    if (sums[unit] > 0) gradient[UNITS + unit] += error * sums[unit];
    sums[unit] = sums[unit] > 0 ? error * weights[UNITS + unit] : 0;
    gradient[unit] += sums[unit];
  }
  sums[0] = error;
  for (let at = 0; at < places.length; at++) {
    const start = rowAt(places[at]);
    const value = values[at];
    for (let unit = 0; unit < UNITS; unit++) gradient[start + unit] += value * sums[unit];
  }
}

const buffers = [];
const bufferAt = (index) => (buffers[index] ??= new Float64Array(UNITS));

export const scoresOf = (weights, { rows }) => rows.map((row) => forward(weights, row, bufferAt(0)));

/** Adds the gradient of one example's cross-entropy. Any of its right candidates will do. */
function addExample(weights, gradient, example, chosen, isDropped) {
  const { rights, hasNone, weight, isDoubtful } = example;
  const rows = chosen.map((index) => {
    const { places, values } = example.rows[index];
    return { places, values: values.map((value, at) => (isDropped[places[at]] ? 0 : value)) };
  });
  const odds = rows.map((row, at) => Math.exp(Math.min(forward(weights, row, bufferAt(at)), 50)));
  const total = odds.reduce((sum, each) => sum + each, Number(hasNone));
  const right = odds.reduce((sum, each, at) => sum + (rights[chosen[at]] ? each : 0), 1e-30);
  for (const [at, row] of rows.entries()) {
    const wanted = rights[chosen[at]] ? (odds[at] / right) * (isDoubtful && hasNone ? 1 - DOUBT : 1) : 0;
    const error = weight * (odds[at] / total - wanted);
    if (Math.abs(error) > 1e-4) backward(weights, gradient, row, bufferAt(at), error);
  }
}

function rivalsIn(weights, example) {
  const scores = scoresOf(weights, example);
  const order = [...scores.keys()].sort((a, b) => scores[b] - scores[a] || a - b);
  const [rights, wrongs] = [true, false].map((wanted) => order.filter((index) => example.rights[index] === wanted));
  return [...rights.slice(0, 4), ...wrongs.slice(0, RIVALS)];
}

/** Adam with weight decay, and a rate that falls to 0. It is seeded, so the same examples give the same weights. */
export function fit(all, featureCount) {
  // Where the right element is not among the candidates, there is nothing to learn.
  const usable = all.filter(({ truth, rights, hasNone }) => (truth.length === 0 ? hasNone : rights.includes(true)));
  // Adam evens out one large step, so an example that counts for more comes more often.
  const examples = usable.flatMap((each) =>
    Array(Math.ceil(each.weight)).fill({ ...each, weight: each.weight / Math.ceil(each.weight) }),
  );
  const random = seeded("weights");
  const weights = Float64Array.from({ length: rowAt(featureCount) }, () => (random() - 0.5) * 0.2);
  const [gradient, mean, square] = [0, 0, 0].map(() => new Float64Array(weights.length));
  const steps = EPOCHS * Math.ceil(examples.length / BATCH);
  let [rivals, step] = [undefined, 0];
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    if (epoch < 4 || epoch % 4 === 0)
      rivals = new Map([...new Set(examples)].map((each) => [each, rivalsIn(weights, each)]));
    const order = shuffled(random, examples);
    for (let start = 0; start < order.length; start += BATCH) {
      gradient.fill(0);
      for (const example of order.slice(start, start + BATCH)) {
        // With some features left out, no single one comes to decide.
        const isDropped = Uint8Array.from({ length: featureCount }, () => epoch < EPOCHS - 8 && random() < DROPOUT);
        addExample(weights, gradient, example, rivals.get(example), isDropped);
      }
      const rate = RATE * (1 - step++ / steps) * Math.min(step / 50, 1);
      for (let at = 0; at < weights.length; at++) {
        mean[at] += 0.1 * (gradient[at] - mean[at]);
        square[at] += Math.max(0.001, 1 / step) * (gradient[at] ** 2 - square[at]);
        weights[at] -= rate * (mean[at] / (Math.sqrt(square[at]) + 1e-3) + DECAY * weights[at]);
      }
    }
  }
  return weights.map((weight) => Math.round(weight * 1000) / 1000 + 0);
}

/** The text of `weights.json`, with one feature to a line. */
export function printWeights(weights, names) {
  const row = (start) => JSON.stringify([...weights.slice(start, start + UNITS)]);
  const rows = [...names]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, place]) => `    "${name}": ${row(rowAt(place))}`);
  return `{\n  "bias": ${row(0)},\n  "output": ${row(UNITS)},\n  "features": {\n${rows.join(",\n")}\n  }\n}\n`;
}
