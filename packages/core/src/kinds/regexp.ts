import { tagOf, textOf } from '../values/objects.ts';
import type { Kind } from './kind.ts';
import { comparedBy } from './whole.ts';

export const REGEXP: Kind = {
  tags: ['RegExp'],
  ...comparedBy(
    (value) => tagOf(value) === 'RegExp',
    (value) => `${value.flags as string}/${value.source as string}`,
  ),
  print: (value, pen) => pen.text(textOf(value)),
};
