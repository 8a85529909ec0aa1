// Ordinary failures. Each has a name, our assertion, and the runner's own nearest assertion for the same failure.
import { expect, m, mocks } from './runner.js';

const range = (length) => Array.from({ length }, (_, index) => index);
const like = (shape) => expect.objectContaining(shape);

const customer = { id: 42, name: 'Ada Lovelace', email: 'ada@example.com', address: { city: 'London', zip: 'N1 9GU' } };
const lines = [
  { sku: 'TEA-12', title: 'Earl Grey, 250 g', quantity: 2, price: 450 },
  { sku: 'MUG-03', title: 'Stoneware mug', quantity: 1, price: 1200 },
  { sku: 'JAM-07', title: 'Damson jam', quantity: 3, price: 380 },
];
const stock = lines.map((line, index) => ({ id: `f47ac10b-58cc-4372-a567-0e02b2c3d47${index}`, ...line }));
const order = { id: 1007, status: 'open', customer, lines, total: 3240, createdAt: '2024-03-01T09:30:00.000Z' };
const moved = { ...order, customer: { ...customer, address: { ...customer.address, city: 'Leeds' } } };
const rejection = { status: 422, headers: {}, body: { error: 'email is already taken', field: 'email' } };
const headers = new Headers({ 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' });

const users = ['Ada', 'Grace', 'Alan', 'Edsger', 'Barbara'].map((name, index) => ({
  id: index + 1,
  name,
  role: index === 0 ? 'admin' : 'member',
  active: index !== 3,
}));
const promoted = users.with(2, { ...users[2], role: 'admin' });
const stores = range(300).map((id) => ({ id, country: 'UK', open: true }));
const readings = range(500).map((index) => (index === 321 ? 1.9 : 1.02 + index / 100_000));
const events = ['created', 'paid', 'packed', 'shipped', 'delivered'];

function called(name, ...calls) {
  const mock = mocks.fn().mockName(name);
  for (const args of calls) mock(...args);
  return mock;
}
const mailTo = ({ name }) => ({ to: `${name.toLowerCase()}@example.com`, subject: 'Welcome', retries: 0 });
const sendMail = () => called('sendMail', ...users.map((user) => [mailTo(user)]));
const log = () => called('log', ['info', 'started'], ['warn', 'disk is 91% full'], ['info', 'stopped']);
const save = () => called('save', [order, { validate: true }]);

class HttpError extends Error {
  name = 'HttpError';
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}
function findOrder() {
  throw new HttpError(403, 'Order 1007 belongs to another customer');
}
function readCoupon() {
  return order.coupon.code;
}
async function connect() {
  throw new Error('Could not connect', { cause: Object.assign(new Error('timed out'), { code: 'ETIMEDOUT' }) });
}

const page = [
  '<!doctype html>',
  '<table>',
  ...range(60).map((index) => `  <tr><td>Item ${index}</td><td>${index}.00</td></tr>`),
  '  <tr><th>Total: 1,770.00</th></tr>',
  '</table>',
].join('\n');
const output = [...range(40).map((index) => `compiled src/module-${index}.ts`), 'Done with 2 errors', ''].join('\n');
const settings = range(40).map((index) => `option${index} = ${index}`);
const changedSettings = settings.with(25, 'option25 = off');
const query = (direction) =>
  `SELECT id, name, email FROM customers WHERE deleted_at IS NULL AND country = $1 ORDER BY created_at ${direction} LIMIT 50`;

export const cases = [
  ['A wrong field deep in an API body', () => expect(order).toMatchPattern(moved), () => expect(order).toEqual(moved)],
  [
    'Several wrong fields',
    () => expect(order).toMatchFields({ status: 'paid', total: 3420, customer: { id: '42' } }),
    () => expect(order).toMatchObject({ status: 'paid', total: 3420, customer: { id: '42' } }),
  ],
  [
    'A misspelt key',
    () => expect(order).toMatchFields({ created_at: m.anIsoDate() }),
    () => expect(order).toMatchObject({ created_at: expect.any(String) }),
  ],
  [
    'A missing key',
    () => expect(order).toMatchFields({ customer: { phone: m.aString() } }),
    () => expect(order).toMatchObject({ customer: { phone: expect.any(String) } }),
  ],
  [
    'A key that leaks',
    () => expect({ ...customer, passwordHash: 'x1f9' }).toMatchPattern(customer),
    () => expect({ ...customer, passwordHash: 'x1f9' }).toEqual(customer),
  ],
  [
    'A body inside an envelope',
    () => expect({ data: order, meta: { page: 1 } }).toMatchFields({ id: 1007, status: 'open' }),
    () => expect({ data: order, meta: { page: 1 } }).toMatchObject({ id: 1007, status: 'open' }),
  ],
  [
    'Null in place of an object',
    () => expect({ ...order, customer: null }).toMatchFields({ customer: { name: 'Ada Lovelace' } }),
    () => expect({ ...order, customer: null }).toMatchObject({ customer: { name: 'Ada Lovelace' } }),
  ],
  [
    'A date that came back as text',
    () => expect(order).toMatchFields({ createdAt: new Date('2024-03-01T09:30:00Z') }),
    () => expect(order).toMatchObject({ createdAt: new Date('2024-03-01T09:30:00Z') }),
  ],
  [
    'A wrong status',
    () => expect(rejection).toMatchFields({ status: 201 }),
    () => expect(rejection).toMatchObject({ status: 201 }),
  ],
  [
    'An error in place of the body',
    () => expect(rejection).toMatchFields({ status: 201, body: { id: 42, name: 'Ada', role: 'member' } }),
    () => expect(rejection).toMatchObject({ status: 201, body: { id: 42, name: 'Ada', role: 'member' } }),
  ],
  [
    'A wrong header',
    () => expect(headers).toHaveEntries({ 'Content-Type': m.includes('json') }),
    () => expect(headers.get('Content-Type')).toContain('json'),
  ],
  [
    'A path that ends early',
    () => expect(order).toHaveProperties({ 'customer.adress.city': 'London' }),
    () => expect(order).toHaveProperty('customer.adress.city', 'London'),
  ],
  [
    'A field of a JSON text',
    () => expect(JSON.stringify(order)).toMatchJson(m.fields({ total: 3420 })),
    () => expect(JSON.parse(JSON.stringify(order))).toMatchObject({ total: 3420 }),
  ],
  [
    'An update that changed too much',
    () => expect({ ...moved, status: 'paid' }).toHaveChangedFrom(order, { status: 'paid' }),
    () => expect({ ...moved, status: 'paid' }).toEqual({ ...order, status: 'paid' }),
  ],
  [
    'Rows in any order, one with a wrong field',
    () => expect(users).toConsistOf(promoted.toReversed()),
    () => expect(users).toEqual(expect.arrayContaining(promoted.toReversed())),
  ],
  [
    'Rows that start with a UUID',
    () => expect(stock).toConsistOf(lines.map(({ sku }) => m.fields({ sku, quantity: sku === 'JAM-07' ? 3 : 2 }))),
    () => expect(stock).toEqual(expect.arrayContaining([like({ sku: 'MUG-03', quantity: 2 })])),
  ],
  [
    'A plain object in place of fields',
    () => expect(lines).toMatchEvery({ quantity: m.gt(0) }),
    () => expect(lines).toEqual(lines.map(() => ({ quantity: expect.any(Number) }))),
  ],
  [
    'An empty list',
    () => expect([]).toMatchElements([m.fields({ sku: 'TEA-12' })]),
    () => expect([]).toEqual([like({ sku: 'TEA-12' })]),
  ],
  [
    'Rows in any order, one missing',
    () => expect(users.slice(1)).toConsistOf(users.toReversed()),
    () => expect(users.slice(1)).toEqual(expect.arrayContaining(users.toReversed())),
  ],
  [
    'Rows in any order, one twice',
    () => expect([...users, users[1]]).toConsistOf(users),
    () => expect([...users, users[1]].sort((a, b) => a.id - b.id)).toEqual(users),
  ],
  [
    'Rows in the wrong order',
    () => expect(users).toMatchPattern([users[0], users[2], users[1], users[3], users[4]]),
    () => expect(users).toEqual([users[0], users[2], users[1], users[3], users[4]]),
  ],
  [
    'No row has these fields',
    () => expect(users).toMatchSome(m.fields({ name: 'Grace', role: 'admin' })),
    () => expect(users).toContainEqual(like({ name: 'Grace', role: 'admin' })),
  ],
  [
    'One row breaks a rule',
    () => expect(users).toMatchEvery(m.fields({ active: true })),
    () => expect(users).toEqual(users.map(() => like({ active: true }))),
  ],
  [
    'Every row breaks a rule',
    () => expect(stores).toMatchEvery(m.fields({ country: 'GB' })),
    () => expect(stores).toMatchObject(stores.map(() => ({ country: 'GB' }))),
  ],
  [
    'A row that should be gone',
    () => expect(users).toContainNone([m.fields({ active: false })]),
    () => expect(users).not.toContainEqual(like({ active: false })),
  ],
  ['A list of the wrong size', () => expect(users).toMatchPattern(m.size(4)), () => expect(users).toHaveLength(4)],
  [
    'A list that is not sorted',
    () => expect([3, 8, 21, 13, 34]).toMatchPattern(m.sorted()),
    () => expect([3, 8, 21, 13, 34]).toEqual([3, 8, 13, 21, 34]),
  ],
  [
    'A step that was skipped',
    () => expect(events.toSpliced(2, 1)).toMatchPattern(events),
    () => expect(events.toSpliced(2, 1)).toEqual(events),
  ],
  [
    'Steps out of order',
    () => expect(events).toContainInOrder(['shipped', 'paid']),
    () => expect(events.indexOf('shipped')).toBeLessThan(events.indexOf('paid')),
  ],
  [
    'A Set with another member',
    () => expect(new Set(['read', 'write'])).toMatchPattern(new Set(['read', 'admin'])),
    () => expect(new Set(['read', 'write'])).toEqual(new Set(['read', 'admin'])),
  ],
  [
    'An entry of a Map',
    () => expect(new Map(users.map((user) => [user.name, user]))).toHaveEntries({ Alan: promoted[2] }),
    () => expect(new Map(users.map((user) => [user.name, user])).get('Alan')).toEqual(promoted[2]),
  ],
  [
    'Numbers beyond a tolerance',
    () => expect(readings).toMatchEvery(m.near(1, 0.005)),
    () => expect(readings).toEqual(readings.map(() => expect.closeTo(1, 2))),
  ],
  [
    'A sum of floats',
    () => expect({ total: 0.1 + 0.2 }).toMatchFields({ total: 0.3 }),
    () => expect({ total: 0.1 + 0.2 }).toMatchObject({ total: 0.3 }),
  ],
  [
    'None of the allowed values',
    () => expect('cancelled').toMatchAnyOf('open', 'paid', 'canceled'),
    () => expect(['open', 'paid', 'canceled']).toContain('cancelled'),
  ],
  [
    'A mock that was never called',
    () => expect(called('sendMail')).toHaveCall(mailTo(users[0])),
    () => expect(called('sendMail')).toHaveBeenCalledWith(mailTo(users[0])),
  ],
  [
    'The only call has a wrong field',
    () => expect(save()).toHaveCall(moved, { validate: true }),
    () => expect(save()).toHaveBeenCalledWith(moved, { validate: true }),
  ],
  [
    'A call with one more argument',
    () => expect(save()).toHaveCall(order),
    () => expect(save()).toHaveBeenCalledWith(order),
  ],
  [
    'None of five calls matches',
    () => expect(sendMail()).toHaveCall({ ...mailTo(users[3]), retries: 3 }),
    () => expect(sendMail()).toHaveBeenCalledWith({ ...mailTo(users[3]), retries: 3 }),
  ],
  [
    'A call that should not have happened',
    () => expect(log()).not.toHaveCall('warn', m.aString()),
    () => expect(log()).not.toHaveBeenCalledWith('warn', expect.any(String)),
  ],
  [
    'One call too many',
    () => expect(log()).toHaveCalls(log().mock.calls.toSpliced(1, 1)),
    () => expect(log().mock.calls).toEqual(log().mock.calls.toSpliced(1, 1)),
  ],
  [
    'Calls that are one bracket short',
    () => expect(called('log', ['info', 'started'])).toHaveCalls(['info', 'started']),
    () => expect(called('log', ['info', 'started']).mock.calls).toEqual(['info', 'started']),
  ],
  [
    'Nothing was thrown',
    () => expect(() => customer.address).toFailWith(HttpError),
    () => expect(() => customer.address).toThrow(HttpError),
  ],
  [
    'A bug in place of the expected error',
    () => expect(readCoupon).toFailWith(HttpError, /coupon/),
    () => expect(readCoupon).toThrow(HttpError),
  ],
  [
    'An error with another message',
    () => expect(findOrder).toFailWith(HttpError, /not found/),
    () => expect(findOrder).toThrow(/not found/),
  ],
  [
    'An error with a wrong field',
    () => expect(findOrder).toFailWith(HttpError, { status: 404 }),
    () => expect(findOrder).toThrow(like({ status: 404 })),
  ],
  [
    'A rejection with another cause',
    () => expect(connect()).rejects.toFailWith({ cause: { code: 'ECONNREFUSED' } }),
    () => expect(connect()).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } }),
  ],
  [
    'A bug in place of the expected rejection',
    () => expect(Promise.resolve().then(readCoupon)).rejects.toFailWith(HttpError),
    () => expect(Promise.resolve().then(readCoupon)).rejects.toThrow(HttpError),
  ],
  [
    'A page without the passage',
    () => expect(page).toMatchPattern(m.includes('Total: 1,830.00')),
    () => expect(page).toContain('Total: 1,830.00'),
  ],
  [
    'An output with a forbidden word',
    () => expect(output).not.toMatchPattern(m.matchesRegex(/errors?/)),
    () => expect(output).not.toMatch(/errors?/),
  ],
  [
    'One changed line among forty',
    () => expect(changedSettings.join('\n')).toMatchPattern(settings.join('\n')),
    () => expect(changedSettings.join('\n')).toEqual(settings.join('\n')),
  ],
  [
    'Other line ends, and one changed line',
    () => expect(changedSettings.join('\r\n')).toMatchPattern(settings.join('\n')),
    () => expect(changedSettings.join('\r\n')).toEqual(settings.join('\n')),
  ],
  [
    'One word in a long line',
    () => expect(query('ASC')).toMatchPattern(query('DESC')),
    () => expect(query('ASC')).toEqual(query('DESC')),
  ],
  [
    'A letter in its other Unicode form',
    () => expect('Zu\u0308rich HB').toMatchPattern(m.includes('Z\u00fcrich')),
    () => expect('Zu\u0308rich HB').toContain('Z\u00fcrich'),
  ],
  [
    'A space that does not break',
    () => expect({ price: '12,00\u00a0€' }).toMatchFields({ price: '12,00 €' }),
    () => expect({ price: '12,00\u00a0€' }).toMatchObject({ price: '12,00 €' }),
  ],
];
