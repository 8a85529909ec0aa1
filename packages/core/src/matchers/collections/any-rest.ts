import { atMost } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { misplacedRest, REST } from '../../engine/equality/any-rest.ts';
import type { Rest } from '../../types/matcher.ts';

function refuse(): never {
  throw misplacedRest('anyRest');
}

/**
 * Any further items, or none. It is the last item of an array, of `elements` or of the arguments of a call.
 * Anywhere else it is misuse. In the runner's own negated list, only `explain` and `audit` always notice that.
 *
 * @example
 * const send = vi.fn<(path: string, body: object, retries: number) => void>();
 * send('/save', { id: 7 }, 3);
 * expect(send).toHaveCall('/save', anyRest());
 * expect(send).not.toHaveCall('/delete', anyRest());
 */
export const anyRest: () => Rest = withSignature(
  defineMatcher({
    name: 'anyRest',
    prepare(...given: unknown[]): [typeof REST] {
      atMost('anyRest', 0, given);
      return [REST];
    },
    describe: () => 'any further items',
    match: refuse,
    matchMissing: refuse,
  }),
);
