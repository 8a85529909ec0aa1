// Tests that fail for real. The harness reads what the runner prints for each: it must hold `shows`, must not hold
// `hides`, and its code frame must point at the line that ends in `// here`.

const multipleOf = (m, divisor) =>
  m.defineMatcher({ name: 'multipleOf', describe: (n) => `a multiple of ${n}`, match: (value, n) => value % n === 0 })(
    divisor,
  );

export const failures = [
  {
    name: 'every mismatch, with its path',
    run({ expect, m }) {
      const order = { total: -4, customer: { address: { zipCode: '10115' } }, lines: [{ sku: 'TEA-1', quantity: 3 }] };
      const lines = m.containsEach([m.fields({ sku: m.startsWith('TEA-'), quantity: 2 })]);
      expect(order).toMatchFields({ total: m.gt(0), customer: { address: { zip: '10115' } }, lines }); // here
    },
    shows: [
      'expect(received).toMatchFields(pattern) 3 mismatches',
      'received.total Expected: a number greater than 0 Received: -4',
      'received.customer.address.zip Expected: "10115" Received: missing (did you mean "zipCode"?)',
      'received.lines No element matches. The closest is: received.lines[0].quantity Expected: 2 Received: 3',
      'In: {"sku": "TEA-1", "quantity": 3}',
    ],
  },
  {
    name: 'a negated failure says what matched',
    run({ expect, m }) {
      expect([0, 1, 2, 30]).not.toMatchSome(m.gt(9)); // here
    },
    shows: [
      'expect(received).not.toMatchSome(pattern)',
      'received[3] Expected: not a number greater than 9 Received: 30',
    ],
  },
  {
    name: 'a bigint and a cycle',
    run({ expect }) {
      const value = { n: BigInt(1) };
      value.self = value;
      expect(value).toMatchFields({ n: BigInt(2), self: null }); // here
    },
    shows: ['received.n Expected: 2n Received: 1n', '"self": [Circular]'],
  },
  {
    name: 'under resolves',
    async run({ expect }) {
      await expect(Promise.resolve({ id: 1 })).resolves.toMatchFields({ id: 2 }); // here
    },
    shows: ['expect(received).resolves.toMatchFields(pattern)', 'received.id Expected: 2 Received: 1'],
  },
  {
    name: 'an unexpected error names its own frame, and leaves the code frame to the assertion',
    run({ expect, m }) {
      const nameOfUser = (user) => user.name;
      expect(nameOfUser).toMatchPattern(m.throws(m.instanceOf(RangeError))); // here
    },
    shows: ['Expected: an instance of RangeError Received: [TypeError:', 'Thrown at '],
  },
  {
    name: 'a chain',
    run({ m }) {
      const chain = m.expectThat({ db: { port: 0 } }).project('db', (config) => config.db);
      chain.project('port', (db) => db.port).to(m.gt(0)); // here
    },
    shows: ['expectThat(received).to(pattern)', 'received.db.port Expected: a number greater than 0'],
  },
  {
    name: 'assertMatch',
    run({ m }) {
      m.assertMatch({ id: 'x' }, m.fields({ id: m.aNumber() })); // here
    },
    shows: ['assertMatch(received, pattern)', 'received.id Expected: a number Received: "x"'],
  },
  {
    name: 'misuse',
    run({ expect }) {
      expect([]).not.toContainEach('x'); // here
    },
    shows: ['containsEach: the patterns are "x". Pass them in an array.'],
  },
  {
    name: 'a limit',
    run({ expect }) {
      const deep = () => Array.from({ length: 2000 }).reduce((inner) => [inner], 0);
      expect(deep()).toMatchPattern(deep()); // here
    },
    shows: ['limit of 1,000 levels'],
  },
  {
    name: 'a reason inside toEqual',
    run({ expect, m }) {
      expect({ n: 3, user: { age: 3 } }).toEqual({ n: multipleOf(m, 2), user: m.fields({ age: 9 }) }); // here
    },
    shows: ['"n": <a multiple of 2>,', '<{ age: 9 }> ✗ .age: Expected: 9, Received: 3'],
  },
  {
    name: 'a reason at the top of toEqual',
    run({ expect, m }) {
      expect({ age: 4 }).toEqual(m.fields({ age: 9 })); // here
    },
    shows: ['.age: Expected: 9, Received: 4'],
  },
  {
    name: 'a reason inside toStrictEqual, from an asymmetric form',
    run({ expect }) {
      expect([{ a: { b: 5 } }]).toStrictEqual([expect.toMatchFields({ a: { b: 9 } })]); // here
    },
    shows: ['.a.b: Expected: 9, Received: 5'],
  },
  {
    name: 'a reason inside toMatchObject',
    run({ expect, m }) {
      expect({ id: 1, user: { age: 6, name: 'Ada' } }).toMatchObject({ user: m.fields({ age: 9 }) }); // here
    },
    shows: ['.age: Expected: 9, Received: 6'],
  },
  {
    name: 'a reason inside toHaveBeenCalledWith',
    run({ expect, m, mocks }) {
      const save = mocks.fn();
      save('users', { user: { age: 7 } });
      expect(save).toHaveBeenCalledWith('users', { user: m.fields({ age: 9 }) }); // here
    },
    shows: ['.age: Expected: 9, Received: 7'],
  },
  {
    name: 'a reason for a whole argument of toHaveBeenCalledWith',
    run({ expect, m, mocks }) {
      const save = mocks.fn();
      save({ age: 17 });
      expect(save).toHaveBeenCalledWith(m.fields({ age: 9 })); // here
    },
    shows: ['.age: Expected: 9, Received: 17'],
  },
  {
    name: 'a reason inside snapshot properties',
    run({ expect, m }) {
      expect({ user: { age: 8 } }).toMatchSnapshot({ user: m.fields({ age: 9 }) }); // here
    },
    shows: ['.age: Expected: 9, Received: 8'],
  },
  {
    name: 'a reason for a value with private state, which the diff cannot copy',
    run({ expect, m }) {
      const account = new (class Account {
        #balance = 12;
        balance() {
          return this.#balance;
        }
      })();
      expect({ account }).toEqual({ account: m.property('balance', (value) => value.balance(), 9) }); // here
    },
    shows: ['.balance: Expected: 9, Received: 12'],
    hides: ['private member', 'Threw'],
  },
  {
    name: 'no reason that holds only for the copy that the diff makes',
    run({ expect, m }) {
      const owner = { name: 'Ada' };
      expect({ a: 1, owner, z: 1 }).toEqual({ a: 2, owner: m.sameAs(owner), z: 2 }); // here
    },
    shows: ['"z": 2'],
    hides: ['✗'],
  },
  {
    name: 'no reason for a matcher at two places in an argument',
    run({ expect, m, mocks }) {
      const nine = m.fields({ age: 9 });
      const save = mocks.fn();
      save([{ age: 1 }, { age: 2 }]);
      expect(save).toHaveBeenCalledWith([nine, nine]); // here
    },
    shows: ['<{ age: 9 }>'],
    hides: ['✗'],
  },
  {
    name: 'no reason for a matcher at two places',
    run({ expect, m }) {
      const nine = m.fields({ age: 9 });
      expect({ a: { age: 1 }, b: { age: 2 } }).toEqual({ a: nine, b: nine }); // here
    },
    shows: ['"a": <{ age: 9 }>,', '"b": <{ age: 9 }>,'],
    hides: ['✗'],
  },
  {
    name: 'no reason at a place where the matcher passed',
    run({ expect, m }) {
      const nine = m.fields({ age: 9 });
      expect([{ age: 9 }, { age: 2 }]).toEqual([nine, nine]); // here
    },
    shows: ['<{ age: 9 }>'],
    hides: ['✗'],
  },
  {
    name: 'no reason at a place that the runner never matched',
    run({ expect, m }) {
      const nine = m.fields({ age: 9 });
      expect({ a: null, b: { age: 2 } }).toEqual({ a: { inner: nine }, b: nine }); // here
    },
    shows: ['"inner": <{ age: 9 }>,'],
    hides: ['✗'],
  },
  {
    name: 'no call gets the reason of another',
    run({ expect, m, mocks }) {
      const save = mocks.fn();
      save({ age: 1 });
      save({ age: 2 });
      expect(save).toHaveBeenCalledWith(m.fields({ age: 9 })); // here
    },
    shows: ['<{ age: 9 }>'],
    // Vitest 5 matches a copy for each call, so there each has its own reason.
    hides: ['(in {', 'Received: 2, + { + "age": 1', 'Received: 1, + { + "age": 2'],
  },
  {
    name: 'no reason from an earlier assertion',
    run({ expect, m, mocks }) {
      const nine = m.fields({ age: 9 });
      expect({ age: 1 }).not.toEqual(nine);
      const save = mocks.fn();
      save('one argument');
      expect(save).toHaveBeenCalledWith('first', { nested: nine }); // here
    },
    shows: ['<{ age: 9 }>'],
    hides: ['✗'],
  },
  {
    name: 'the right reason for a matcher that failed before',
    run({ expect, m }) {
      const nine = m.fields({ age: 9 });
      expect({ age: 1 }).not.toEqual(nine);
      expect({ user: { age: 14 } }).toEqual({ user: nine }); // here
    },
    shows: ['.age: Expected: 9, Received: 14'],
    hides: ['Received: 1,'],
  },
];
