import { noArguments } from '../../engine/authoring/arguments.ts';
import { defineMatcher, READS_ONLY_VALUE, withSignature } from '../../engine/authoring/define-matcher.ts';
import { inRole } from '../../protocol/roles.ts';
import type { Absent } from '../../types/matcher.ts';

/**
 * A key that is missing. One that holds `undefined` is not.
 *
 * @example
 * const user: { name: string; password?: string } = { name: 'Ada' };
 * expect(user).toMatchFields({ password: absent() });
 */
export const absent: () => Absent = withSignature(
  defineMatcher({
    name: 'absent',
    ...inRole('absent'),
    ...READS_ONLY_VALUE,
    prepare: noArguments('absent'),
    describe: () => 'no such key',
    describeNegated: () => 'a key that exists',
    match: () => false,
    matchMissing: () => true,
  }),
);
