import { PASS } from '../protocol/outcome.ts';
import { textOf } from '../values/objects.ts';
import type { Kind } from './kind.ts';

/** A collection of Immutable.js. The runners' equality knows which of them have an order. */
export const IMMUTABLE: Kind = {
  name: 'immutable',
  recognises: (value) => value['@@__IMMUTABLE_ITERABLE__@@'] === true || value['@@__IMMUTABLE_RECORD__@@'] === true,
  isWhole: true,
  mayBeBlind: true,
  compare: (using, value, pattern) => (using.byRunner(value, pattern) ? PASS : using.differ(value, pattern)),
  print: (value, pen) => pen.text(textOf(value)),
};
