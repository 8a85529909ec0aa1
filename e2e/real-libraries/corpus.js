// The values of real libraries. `make(n)` gives a fresh value, equal for equal n. `use` is what an application does
// with one, and `shows` is what the report of `make(1)` against `make(2)` must hold.
import { createSecretKey, webcrypto } from 'node:crypto';
import { LocalDate } from '@js-joda/core';
import { reactive } from '@vue/reactivity';
import { AxiosHeaders } from 'axios';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import { Decimal128, Long, ObjectId, UUID } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import * as Effect4 from 'effect';
import * as Effect3 from 'effect-3';
import FpEither from 'fp-ts/lib/Either.js';
import { createDraft, enableMapSet } from 'immer';
import Immutable from 'immutable';
import { DateTime, Duration } from 'luxon';
import { autorun, observable } from 'mobx';
import moment from 'moment';
import { err, ok } from 'neverthrow';
import { createElement } from 'react';
import { DataTypes, Sequelize } from 'sequelize';
import { Temporal } from 'temporal-polyfill';
import { Account, Article, Celsius, HttpError, Money, Secret, Session, UserId } from './classes.js';
import { hex, Order } from './mongoose-order.js';
import { happyDom, jsdom } from './windows.js';

enableMapSet();

// No connection is ever made, so any object serves as the driver.
const Row = new Sequelize({ dialect: 'sqlite', dialectModule: {} }).define('Row', { total: DataTypes.INTEGER });

const day = (n) => `2026-01-${String(n + 1).padStart(2, '0')}`;

const hmacKeys = await Promise.all(
  Array.from({ length: 12 }, (_, n) =>
    Promise.all(
      Array.from({ length: 40 }, () =>
        webcrypto.subtle.importKey(
          'raw',
          new Uint8Array(8 * (n + 1)).fill(7),
          { name: 'HMAC', hash: 'SHA-256' },
          false,
          ['sign'],
        ),
      ),
    ),
  ),
);
let keysTaken = 0;

function webTypes(name, window) {
  const element = (n) =>
    Object.assign(window.document.createElement('p'), { className: `a b${n}`, innerHTML: `<b>${n}</b><i></i>` });
  const form = (n) => {
    const data = new window.FormData();
    data.append('page', String(n));
    return data;
  };
  return {
    [`${name} element`]: { make: element, shows: ['<p class="a b1">'] },
    [`${name} NodeList`]: { make: (n) => element(n).childNodes, shows: ['1 mismatch', 'received[0]', '<b>1</b>'] },
    [`${name} classList`]: { make: (n) => element(n).classList, shows: ['1 mismatch', 'received[1]', '"b1"'] },
    [`${name} CustomEvent`]: {
      make: (n) => new window.CustomEvent(`open${n}`),
      shows: ['1 mismatch', 'received.type'],
    },
    [`${name} event detail`]: {
      make: (n) => new window.CustomEvent('open', { detail: { n } }),
      shows: ['received.detail.n'],
    },
    [`${name} Headers`]: {
      make: (n) => new window.Headers({ ETag: `${n}` }),
      shows: ['1 mismatch', 'received.get("etag")'],
    },
    [`${name} FormData`]: { make: form, shows: ['1 mismatch', 'received.get("page")'] },
    [`${name} Blob`]: { make: (n) => new window.Blob(['x'.repeat(n)]), shows: ['1 mismatch', 'received.size'] },
    [`${name} File`]: {
      make: (n) => new window.File(['x'], `${n}.txt`, { lastModified: 1 }),
      shows: ['received.name'],
    },
    [`${name} URL`]: { make: (n) => new window.URL(`https://a.test/${n}`), shows: ['1 mismatch', 'https://a.test/1'] },
  };
}

export const CORPUS = {
  'a private amount': {
    make: (n) => new Money(n),
    shows: ['1 mismatch', 'received.cents', 'the fields agree, but the getter cents differs'],
  },
  'an id class': {
    make: (n) => new UserId(`u${n}`),
    shows: ['1 mismatch', 'Expected: UserId u2', 'Received: UserId u1'],
  },
  'an error with a private status': { make: (n) => new HttpError(400 + n), shows: ['1 mismatch', 'received.status'] },
  'a getter with a cache': { make: (n) => new Article(n), shows: ['1 mismatch', 'received.id'] },
  'an entity with a hidden field': {
    make: (n) => new Account(7, `hash${n}`),
    shows: ['1 mismatch', 'received.passwordHash'],
  },
  'a getter that throws': { make: (n) => new Session(n), shows: ['1 mismatch', 'received.user'] },
  "getters that derive each other's class": { make: (n) => new Celsius(n), shows: ['received.degrees'] },
  'only an equality': { make: (n) => new Secret(`${n}`), shows: ['1 mismatch', 'equals()'] },

  'decimal.js': {
    make: (n) => new Decimal(`${n}9.99`),
    use: (each) => each.plus(1),
    shows: ['1 mismatch', 'Decimal 19.99', 'Decimal 29.99'],
  },
  'big.js': { make: (n) => new Big(`${n}9.99`), shows: ['1 mismatch', 'Big 19.99'] },
  'bignumber.js': { make: (n) => new BigNumber(`${n}9.99`), shows: ['1 mismatch', 'BigNumber 19.99'] },
  ObjectId: {
    make: (n) => new ObjectId(hex(n)),
    use: (id) => id.toHexString(),
    shows: ['1 mismatch', `ObjectId ${hex(1)}`],
  },
  UUID: {
    make: (n) => new UUID(`${hex(n)}aaaaaaaa`),
    shows: ['1 mismatch', 'UUID 507f1f77-bcf8-6cd7-9943-9001aaaaaaaa'],
  },
  Long: { make: (n) => Long.fromNumber(n), shows: ['1 mismatch', 'Long 1'] },
  Decimal128: { make: (n) => Decimal128.fromString(`${n}.5`), shows: ['1 mismatch', 'Decimal128 1.5'] },

  'Luxon DateTime': {
    make: (n) => DateTime.fromISO(day(n), { zone: 'utc' }),
    use: (date) => [date.weekday, date.monthLong],
    shows: ['1 mismatch', 'DateTime 2026-01-02T00:00:00.000Z'],
  },
  'Luxon Duration': {
    make: (n) => Duration.fromObject({ hours: n }),
    use: (span) => span.toHuman(),
    shows: ['1 mismatch', 'Duration PT1H'],
  },
  'Day.js': {
    make: (n) => dayjs(`${day(n)}T00:00:00Z`),
    use: (date) => date.format(),
    shows: ['1 mismatch', '2026-01-02T00:00:00.000Z'],
  },
  Moment: {
    make: (n) => moment.utc(day(n)),
    use: (date) => date.format('LL'),
    shows: ['1 mismatch', 'Moment 2026-01-02T00:00:00.000Z'],
  },
  'js-joda': { make: (n) => LocalDate.parse(day(n)), shows: ['1 mismatch', 'LocalDate 2026-01-02'] },
  Temporal: { make: (n) => Temporal.PlainDate.from(day(n)), shows: ['1 mismatch', 'Temporal.PlainDate "2026-01-02"'] },

  'Mongoose document': {
    make: (n) => new Order({ _id: hex(0), status: 'open', total: n, customer: { name: 'Ada' }, tags: ['a'] }),
    use: (order) => [order.customer.name, order.toObject(), order.markModified('status')],
    shows: ['1 mismatch', 'received.total'],
    printsAs: 'Order {"_id": ObjectId',
  },
  'Sequelize row': {
    make: (n) => Row.build({ id: 1, total: n }),
    use: (row) => row.changed('total', false),
    shows: ['1 mismatch', 'received.total'],
  },

  'MobX object': {
    make: (n) => observable({ n, list: [1] }),
    use: (state) => autorun(() => state.n),
    shows: ['1 mismatch', 'received.n'],
  },
  'MobX map': {
    make: (n) => observable.map({ a: n }),
    use: (map) => autorun(() => map.has('b')),
    shows: ['1 mismatch', 'received.get("a")'],
  },
  'MobX set': {
    make: (n) => observable.set([n]),
    use: (set) => autorun(() => set.size),
    shows: ['Missing element: 2', 'Unexpected element: 1'],
    printsAs: 'ObservableSet [1]',
  },
  'Vue reactive': {
    make: (n) => reactive({ map: new Map([['a', n]]) }),
    use: (state) => state.map.size,
    shows: ['1 mismatch', 'received.map.get("a")'],
  },
  'immer draft': {
    make: (n) => createDraft({ map: new Map([['a', { n }]]), set: new Set([1]) }),
    use: (draft) => draft.map.get('a').n,
    shows: ['1 mismatch', 'received.map.get("a").n'],
  },
  'Immutable.js': { make: (n) => Immutable.Map({ a: n }), shows: ['1 mismatch', 'Map { "a": 1 }'] },

  'neverthrow ok': { make: (n) => ok([n]), shows: ['1 mismatch', 'received.value[0]'] },
  'neverthrow sides': { make: (n) => (n === 1 ? ok(1) : err(n - 1)), shows: ['Expected: Err(1)', 'Received: Ok(1)'] },
  'fp-ts Either': { make: (n) => FpEither.right(n), shows: ['1 mismatch', 'received.right'] },
  'Effect 3 Either': {
    make: (n) => (n === 1 ? Effect3.Either.right(undefined) : Effect3.Either.left(n === 2 ? undefined : n)),
    use: (either) => Effect3.Hash.hash(either),
    shows: ['Expected: Left(undefined)', 'Received: Right(undefined)'],
  },
  'Effect 3 Exit': {
    make: (n) => Effect3.Exit.succeed(n),
    use: (exit) => Effect3.Hash.hash(exit),
    shows: ['1 mismatch', 'received.value'],
  },
  'Effect 3 Option': { make: (n) => Effect3.Option.some(n), shows: ['1 mismatch', 'received.value'] },
  'Effect 3 Redacted': { make: (n) => Effect3.Redacted.make(`secret${n}`), shows: ['1 mismatch'], hides: ['secret'] },
  'Effect 4 Result': {
    make: (n) => Effect4.Result.succeed(n),
    use: (result) => Effect4.Hash.hash(result),
    shows: ['1 mismatch', 'received.success'],
  },
  'Effect 4 Redacted': { make: (n) => Effect4.Redacted.make(`secret${n}`), shows: ['1 mismatch'], hides: ['secret'] },

  'React element': {
    make: (n) => createElement('p', { id: 'a' }, createElement('b', null, n)),
    shows: ['1 mismatch', 'received.props.children.props.children'],
    printsAs: '<p',
  },
  'Intl.NumberFormat': {
    make: (n) => new Intl.NumberFormat('de', { minimumIntegerDigits: n + 1 }),
    use: (format) => format.format(1),
    shows: ['1 mismatch', 'minimumIntegerDigits'],
  },
  CryptoKey: {
    make: (n) => hmacKeys[n][keysTaken++ % 40],
    shows: ['1 mismatch', 'received.algorithm.length'],
    hides: ['7, 7'],
  },
  KeyObject: {
    make: (n) => createSecretKey(Buffer.from(`material${n}`)),
    shows: ['1 mismatch'],
    hides: ['material', '109, 97'],
  },
  Request: {
    make: (n) => new Request(`https://a.test/${n}`),
    shows: ['1 mismatch', 'received.url'],
    printsAs: 'Request {"method": "GET"',
  },
  Response: {
    make: (n) => new Response(null, { status: 400 + n }),
    shows: ['1 mismatch', 'received.status'],
    printsAs: 'Response {"status": 401',
  },
  AxiosHeaders: { make: (n) => new AxiosHeaders({ etag: `${n}` }), shows: ['1 mismatch', 'In: ["etag", "1"]'] },

  ...webTypes('jsdom', jsdom),
  ...webTypes('happy-dom', happyDom),
};
