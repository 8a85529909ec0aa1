import { patternList } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { describeList } from '../../print/patterns.ts';
import { alwaysChecks, safeOnPlainData } from '../../protocol/hints.ts';
import { inRole } from '../../protocol/roles.ts';
import { isArray } from '../../values/intrinsics.ts';
import { namedKeys } from '../../values/keys.ts';
import { A_COLLECTION } from '../needs.ts';
import type { ListFactory } from './list-factory.ts';
import { asListOfMembers } from './members.ts';

/**
 * A collection with exactly these elements, in this order. Unlike a plain array it fits any iterable.
 *
 * @example
 * expect(new Set(['tea', 'milk'])).toMatchPattern(elements(['tea', startsWith('m')]));
 */
export const elements: ListFactory = withSignature(
  defineMatcher({
    name: 'elements',
    ...inRole('parts'),
    implies: asListOfMembers,
    ...alwaysChecks(asListOfMembers),
    ...safeOnPlainData((pattern) => [pattern]),
    needs: A_COLLECTION,
    prepare: patternList('elements', { mayEndInRest: true }),
    describe: (patterns) => `a collection of ${describeList(patterns)} in this order`,
    match(value: Iterable<unknown>, patterns) {
      // Only the elements count, where equality would also compare an array's other keys.
      const list = this.list(value);
      return this.check(isArray(value) && namedKeys(value).length > 0 ? Array.from(list) : list, patterns);
    },
  }),
);
