import { tagOf, textOf } from '../values/objects.ts';
import type { Kind } from './kind.ts';
import { comparedBy } from './whole.ts';

const TAGS = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol'];

/** Covers the object wrappers of primitives, such as `new Number(1)`. */
export const BOXED: Kind = {
  tags: TAGS,
  isNoCollection: true,
  ...comparedBy(
    (value) => TAGS.includes(tagOf(value)),
    (value) => value.valueOf(),
  ),
  texts: (value) => [textOf(value)],
  print: (value, pen) => `[${tagOf(value)}: ${pen.part(value.valueOf())}]`,
};
