import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const MAX_WARM_UP = 9;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Times the two in turn, after some unmeasured runs, and returns their medians in milliseconds. */
export function inTurn(ours, peer, rounds = 31) {
  const warmUp = Math.min(rounds, MAX_WARM_UP);
  const samples = Array.from({ length: warmUp + rounds }, () => [ours, peer].map((work) => time(work))).slice(warmUp);
  return { ours: median(samples.map(([a]) => a)), peer: median(samples.map(([, b]) => b)) };
}

export function liveMegabytes() {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** Runs an assertion that must fail, so that its report is built. */
export function mustFail(assertion) {
  try {
    assertion();
  } catch (error) {
    if (error.message.includes('mismatch')) return;
    throw error;
  }
  throw new Error('The assertion passed.');
}
