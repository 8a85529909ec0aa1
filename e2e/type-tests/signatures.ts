import * as m from 'ADAPTER';
import { type Order, order, typeOf } from './model.js';
import { expect } from './runner.js';

export async function typedBody<File extends Blob>(response: Response, either: Response | Blob, file: File) {
  typeOf((await m.contentsOf<Order>(response)).body).is<Order>(true);
  typeOf((await m.contentsOf<Order>(response, { as: 'json' })).body).is<Order>(true);
  typeOf((await m.contentsOf<Response>(response)).body).is<unknown>(true);
  await m.contentsOf(either);
  await m.contentsOf(file);
  // @ts-expect-error
  await m.contentsOf<Order>(response, { as: 'text' });
}

m.masked(order, [m.aUuid(), m.optional(m.anIsoDate()), expect.any(Number)]);
// @ts-expect-error
m.masked(order, [m.aUuid]);

expect(order).toMatchFields({ id: m.includesInOrder(['a', /b/], { ignoreCase: true }) });
// @ts-expect-error
expect(order).toMatchFields({ total: m.includesInOrder(['a']) });
// @ts-expect-error
m.includesInOrder('a');
