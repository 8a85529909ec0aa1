import * as m from 'ADAPTER';
import type { Result } from 'neverthrow';
import * as v from 'valibot';
import { z } from 'zod';
import { anyValue, count, event, type Line, order, text, typeOf, unknownValue } from './model.js';
import { expect } from './runner.js';

const port = m
  .expectThat(text)
  .to(m.json(m.fields({ host: m.aString(), port: m.anInteger() })))
  .project('host', (config) => config.host)
  .toNot('')
  .unproject()
  .map((config) => config.port)
  .to(m.between(1, 65535)).value;
typeOf(port).is<number>(true);

typeOf(m.expectThat(text).to(m.json()).value).is<unknown>(true);
typeOf(m.expectThat(text).to(m.json({ a: m.aString(), b: m.optional(m.aNumber()) })).value).is<{
  a: string;
  b?: number | null | undefined;
}>(true);
typeOf(m.expectThat([text]).to(m.every(m.json(m.aNumber()))).value).is<number[]>(true);
typeOf(m.expectThat(order.note).to(m.present()).value).is<string>(true);
typeOf(m.expectThat(order.note).to(m.present(m.json(m.aBoolean()))).value).is<boolean>(true);
typeOf(m.expectThat(order.reference).to(m.aString()).value).is<string>(true);
typeOf(m.expectThat(order.lines).to(m.size(1)).value).is<readonly Line[]>(true);
typeOf(m.expectThat(order).to(m.property('first', (value) => value.lines.at(0), m.present())).value).is<Line>(true);
typeOf(
  m.expectThat(text).to(
    m.pipe(
      m.json(),
      m.fields({ a: m.aString() }),
      m.property('a', (value) => value.a, m.json(m.aNumber())),
    ),
  ).value,
).is<number>(true);
typeOf(m.expectThat(unknownValue).to(m.anyOf(m.aString(), null)).value).is<string | null>(true);
typeOf(m.expectThat(unknownValue).to(m.instanceOf(RangeError)).value).is<RangeError>(true);
typeOf(m.expectThat(unknownValue).to(m.conformsTo(z.object({ n: z.coerce.number() }))).value).is<{ n: number }>(true);
typeOf(m.expectThat(text).to(m.conformsTo(v.pipe(v.string(), v.transform(Number)))).value).is<number>(true);
typeOf(m.expectThat(() => 1).to(m.throws(m.instanceOf(TypeError))).value).is<TypeError>(true);
typeOf(m.expectThat(count).all((chain) => chain.to(m.gt(1))).value).is<number>(true);

declare const settled: PromiseSettledResult<number>;
declare const outcome: Result<Line, string>;
typeOf(m.expectThat(outcome).to(m.ok()).value).is<Line>(true);
typeOf(m.expectThat(outcome).to(m.err()).value).is<string>(true);
typeOf(m.expectThat(settled).to(m.ok(m.gt(1))).value).is<number>(true);
// @ts-expect-error the value of a result is checked
m.expectThat(outcome).to(m.ok(m.fields({ skew: 'A' })));

const result = m.match(text, m.json(m.fields({ id: m.aNumber() })));
if (result.pass) typeOf(result.value).is<{ id: number }>(true);
typeOf(result.mismatches[0]!.path).is<PropertyKey[]>(true);

export function narrowing(body: unknown, list: unknown, value: string | number | null): void {
  m.assertMatch(body, m.fields({ id: m.aNumber(), user: { name: m.startsWith('A') } }));
  typeOf(body.user.name).is<string>(true);
  m.assertMatch(list, m.allOf(m.anArray(), m.every(m.aString())));
  typeOf([...list].length).is<number>(true);
  m.assertMatch(
    value,
    m.predicate('a string', (candidate): candidate is string => typeof candidate === 'string'),
  );
  typeOf(value).is<string>(true);
  // What json puts out says nothing about the text.
  m.assertMatch(value, m.json(m.aNumber()));
  typeOf(value).is<string>(true);
  m.assertMatch(event, m.fields({ type: 'paid' }));
  typeOf(event.amount).is<number>(true);
  m.assertMatch(order, m.fields({ paidAt: m.present(), customer: { address: { zip: m.aString() } } }));
  order.paidAt.getTime();
  order.customer.address.zip.trim();
  m.assertMatch(anyValue, m.aString());
}

// Custom matchers are typed from their definitions.
const multipleOf = m.defineMatcher({
  name: 'multipleOf',
  describe: (divisor: number) => `a multiple of ${divisor}`,
  match: (value: number, divisor: number) => value % divisor === 0,
});
const longerThan = m.defineMatcher({
  name: 'longerThan',
  describe: () => 'long',
  match: (value: string, length: number) => value.length > length,
});
const shorterThan = m.defineMatcher({
  name: 'shorterThan',
  describe: (length: number) => `${length}`,
  match: (value: string, length) => value.length < length,
});
const csv = m.defineMatcher({
  name: 'csv',
  describe: () => 'a CSV line',
  match(value: string) {
    return value === '' ? this.fail({ note: 'empty' }) : this.produce(value.split(','));
  },
});
typeOf(m.expectThat(text).to(csv()).value).is<string[]>(true);
expect(order).toMatchFields({ total: multipleOf(6), note: m.allOf(longerThan(1), shorterThan(9)) });
// @ts-expect-error the argument
multipleOf('6');
// @ts-expect-error the argument, known from match alone
longerThan();
// @ts-expect-error the value
expect(order).toMatchFields({ note: multipleOf(6) });

declare global {
  namespace Matchwise {
    interface CustomMatchers {
      toBeMultipleOf: typeof multipleOf;
    }
  }
}
m.extend({ toBeMultipleOf: multipleOf });
m.register(expect, { only: ['toMatchFields'] });
expect(count).toBeMultipleOf(6);
expect(unknownValue).not.toBeMultipleOf(6);
expect(order).toEqual({ total: expect.toBeMultipleOf(6), tax: expect.not.toBeMultipleOf(6) });
void expect(Promise.resolve(1)).resolves.toBeMultipleOf(6);
// @ts-expect-error the argument
expect(count).toBeMultipleOf('6');
// @ts-expect-error the received type
expect(text).toBeMultipleOf(6);
