import { expect, m, test } from './runner.js';

/** A test that runs under these settings. */
export function testWith(settings, title, body) {
  test(title, async () => {
    const restore = m.configure(settings);
    try {
      await body();
    } finally {
      restore();
    }
  });
}

export function holds(assertion) {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
}

/** 'match', 'mismatch' or 'error'. Only an error fails both ways. */
export function outcome(value, pattern) {
  return m.match(value, pattern).pass ? 'match' : m.match(value, m.not(pattern)).pass ? 'mismatch' : 'error';
}

export function reportOf(value, pattern) {
  return m.match(value, pattern).message();
}

/** The report as running text, wherever its lines were broken to fit a terminal. */
export function wordsOf(value, pattern) {
  return reportOf(value, pattern).replace(/\s+/g, ' ');
}

/** That the two are equal, or that they differ, through every form that compares and in both directions. */
export function expectEqual(isEqual, left, right, makeOthers = () => [-1, -2, -3, -4, -5]) {
  for (const [a, b] of [
    [left, right],
    [right, left],
  ]) {
    const assert = (value) => (isEqual ? expect(value) : expect(value).not);
    assert(a).toMatchPattern(b);
    assert({ a }).toMatchFields({ a: b });
    assert([a, ...makeOthers()]).toConsistOf([...makeOthers().reverse(), b]);
    assert([a, ...makeOthers(), b]).toMatchPattern(m.not(m.distinct()));
    assert({ a, n: 2 }).toHaveChangedFrom({ a: b, n: 1 }, { n: 2 });
  }
}
