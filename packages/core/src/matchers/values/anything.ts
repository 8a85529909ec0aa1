import { noArguments } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE } from '../../engine/authoring/define-matcher.ts';
import { inRole } from '../../protocol/roles.ts';
import type { Matcher } from '../../types/matcher.ts';

/**
 * Any value, `null` and `undefined` too. In `fields` the key must still exist.
 *
 * @example
 * expect({ deletedAt: null }).toMatchFields({ deletedAt: anything() });
 */
export const anything: () => Matcher = defineMatcher({
  name: 'anything',
  ...inRole('existence'),
  ...READS_ONLY_VALUE,
  prepare: noArguments('anything'),
  describe: () => 'anything',
  describeNegated: () => 'nothing',
  match: () => true,
});
