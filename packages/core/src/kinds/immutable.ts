import { PASS } from '../protocol/outcome.ts';
import { textOf } from '../values/objects.ts';
import type { Kind } from './kind.ts';

/** The runner compares the collections of Immutable.js, since its equality knows which of them have an order. */
export const IMMUTABLE: Kind = {
  isRecord: false,
  recognises: (value) => value['@@__IMMUTABLE_ITERABLE__@@'] === true || value['@@__IMMUTABLE_RECORD__@@'] === true,
  isWhole: true,
  mayBeBlind: true,
  compare: (comparer, value, pattern) => (comparer.byRunner(value, pattern) ? PASS : comparer.differ(value, pattern)),
  print: (value, pen) => pen.text(textOf(value)),
};
