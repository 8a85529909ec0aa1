import { requirement } from '../../engine/authoring/arguments.ts';
import { checkMissingKey } from '../../engine/equality/blind-spots.ts';
import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { refusePromise } from '../../protocol/errors.ts';
import type { Outcome } from '../../protocol/outcome.ts';
import { nearKey } from '../../report/explain-keys.ts';
import type { ElementOf } from '../../types/pattern.ts';
import { MISSING, readKey } from '../../values/keys.ts';
import type { Bag } from '../../values/objects.ts';
import { anything } from '../values/anything.ts';

export type By = PropertyKey | ((element: unknown) => unknown);

type KeyOfAny<Element> = unknown extends Element ? PropertyKey : Element extends unknown ? keyof Element : never;

export type KeyOfElement<Value> = KeyOfAny<ElementOf<Value>>;

export const A_KEY_OR_FUNCTION = requirement<By>('a key or a function', (value) =>
  ['string', 'number', 'symbol', 'function'].includes(typeof value),
);

export function describeBy(by: By | undefined): string {
  if (by === undefined) return '';
  return typeof by !== 'function'
    ? ` by ${print(by)}`
    : by.name === '' || by.name === 'by'
      ? ' by a computed key'
      : ` by ${by.name}`;
}

/** Reads the key by which each element is sorted or told apart. The outcome fails for the elements that have none. */
export function keysBy(
  context: MatchContext,
  matcherName: string,
  elements: readonly unknown[],
  by: By | undefined,
): { keys: readonly unknown[]; outcome: Outcome } {
  if (by === undefined) return { keys: elements, outcome: context.all([]) };
  const failures: Outcome[] = [];
  const keys = Array.from(elements, (element, index) => {
    try {
      const holder = Object(element ?? {}) as Bag;
      const key = typeof by === 'function' ? by(element) : readKey(holder, by);
      refusePromise(matcherName, 'by', key);
      if (key === MISSING)
        failures.push(
          context.at(
            index,
            context.at(
              by as PropertyKey,
              checkMissingKey(
                context,
                { written: anything(), found: holder, key: by as PropertyKey },
                nearKey(by as PropertyKey, holder),
              ),
            ),
          ),
        );
      return key;
    } catch (error) {
      failures.push(context.at(index, context.threw(error)));
      return undefined;
    }
  });
  return { keys, outcome: context.all(failures) };
}
