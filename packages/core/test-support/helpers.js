import { unfolded } from '../../../e2e/shared-suite/helpers.js';
import { evaluate } from '../src/engine/evaluate.ts';
import { match, not } from '../src/index.ts';
import { shared } from '../src/protocol/shared-state.ts';

export { boom, nest } from '../../../e2e/shared-suite/helpers.js';

/** The entries of a report, without its first lines and their surroundings, and with broken lines joined again. */
export function why(value, pattern) {
  return match(value, pattern)
    .message()
    .split('\n\n')
    .slice(2)
    .map(unfolded)
    .join('\n\n')
    .replace(/\n *(In:|Thrown at) .*/g, '');
}

export function paths(value, pattern) {
  return match(value, pattern).mismatches.map(({ path }) => path.join('.'));
}

/** Tests of equality negate slips on purpose. Doubts are still sought, since that must change no verdict. */
const holds = (value, pattern) => evaluate(value, pattern, { warn() {} }).pass;

/** 'match', 'mismatch' or 'error', told from the verdicts alone: only an error fails both ways. */
export function outcome(value, pattern) {
  const [plain, negated] = [holds(value, pattern), holds(value, not(pattern))];
  // Twice negated, the pattern runs in the mode that explains nothing.
  if (plain !== holds(value, not(not(pattern))) || (plain && negated)) return 'inconsistent';
  return plain ? 'match' : negated ? 'mismatch' : 'error';
}

/** What `outcome` gives, for an oracle. It explains no mismatch, which is most of the cost where no index helps. */
export function quickOutcome(value, pattern) {
  return holds(value, not(not(pattern))) ? 'match' : holds(value, not(pattern)) ? 'mismatch' : 'error';
}

export const passing = (pattern, values) => values.filter((value) => outcome(value, pattern) === 'match');

export function withTesters(testers, work) {
  const { host } = shared;
  shared.host = { ...host, testers: () => testers };
  try {
    return work();
  } finally {
    shared.host = host;
  }
}

export function throwingAt(key, rest = {}) {
  return Object.defineProperty(rest, key, {
    enumerable: true,
    get() {
      throw new Error('boom');
    },
  });
}

export function range(length) {
  return Array.from({ length }, (_, index) => index);
}

export function* once(...elements) {
  yield* elements;
}

export function mockWith(...calls) {
  return Object.assign(() => {}, { mock: { calls } });
}
