// What a promise resolves to is checked, and what it rejects with is not.
import * as m from 'ADAPTER';
import { anyValue, type Order, text, typeOf } from './model.js';
import { expect } from './runner.js';

export async function promises<Any>(order: Promise<Order>, done: Promise<void>, some: Promise<Any>, want: Any) {
  await expect(order).resolves.toMatchFields({
    status: text,
    total: m.predicate((total) => typeOf(total).is<number>(true)),
  });
  await expect(done).resolves.toMatchPattern(undefined);
  await expect(done).resolves.toMatchPattern(m.anything());
  await expect(some).resolves.toMatchPattern(want);
  await expect(anyValue).resolves.toMatchFields({ a: 1 });
  // @ts-expect-error
  await expect(order).resolves.toMatchFields({ staus: 'paid' });
  // @ts-expect-error
  await expect(order).resolves.not.toMatchFields({ note: text, status: 'payed' });

  await expect(order).rejects.toMatchPattern(m.fields({ code: 1, total: 'unknown' }));
  await expect(order).rejects.not.toMatchFields({ status: 404 });
  await expect(order).rejects.toMatchFields({ errors: m.every(m.predicate((error) => error.code === 1)) });
  await expect(() => order).rejects.toFailWith(TypeError, { code: 1 });
  await expect(order).rejects.toThrow('text');
  typeOf(expect(order).rejects.toMatchFields({})).is<Promise<void>>(true);
}
