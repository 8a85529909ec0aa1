// Each marked line must not compile. The mark stands right above the key or value that the error must point at.
import * as m from 'ADAPTER';
import { count, event, events, order, text, tree } from './model.js';
import { expect } from './runner.js';

expect(order).toMatchFields({
  // @ts-expect-error a misspelt key
  totl: 1,
});
expect(order).toMatchFields({
  total: 1,
  note: text,
  // @ts-expect-error a misspelt key beside valid ones
  stauts: 'paid',
});
expect(order).not.toMatchFields({
  customer: {
    name: 'Ada',
    address: {
      // @ts-expect-error at depth
      zipp: '1',
    },
  },
});
expect(order).toMatchFields({
  lines: m.containsEach([
    m.fields({
      sku: 'A',
      // @ts-expect-error through nested matchers
      quantitiy: 2,
    }),
  ]),
});
expect(order).toMatchFields({
  lines: m.allOf(
    m.size(1),
    m.not(
      m.some(
        m.fields({
          // @ts-expect-error through the logic matchers
          skew: 'A',
        }),
      ),
    ),
  ),
});
expect(order).toMatchFields({
  customer: expect.toMatchFields({
    // @ts-expect-error through an asymmetric form
    nam: 'Ada',
  }),
});
expect(order).toMatchFields({
  // @ts-expect-error a literal of the wrong type
  total: '12',
});
expect(order).toMatchFields({
  // @ts-expect-error a literal that is not in the union
  status: 'payed',
});
expect(order).toMatchFields({
  // @ts-expect-error a string matcher on a number
  total: m.startsWith('1'),
});
expect(order).toMatchFields({
  // @ts-expect-error a number matcher on a string
  note: m.gt(1),
});
expect(order).toMatchFields({
  // @ts-expect-error a collection matcher on a number
  total: m.every(1),
});
expect(order).toMatchFields({
  // @ts-expect-error a collection matcher on a string
  note: m.containsEach(['a']),
});
expect(order).toMatchFields({
  // @ts-expect-error an object matcher on a number
  total: m.fields({}),
});
expect(order).toMatchFields({
  // @ts-expect-error a factory that was not called
  total: m.aNumber,
});
expect(order).toMatchFields({
  // @ts-expect-error inside optional
  note: m.optional(5),
});
expect(order).toMatchFields({
  // @ts-expect-error inside anyOf
  status: m.anyOf('open', 'payed'),
});
expect(order).toMatchFields({
  // @ts-expect-error inside isIn
  total: m.isIn(['a']),
});
expect(order).toMatchFields({
  // @ts-expect-error the callback's parameter is a number
  total: m.predicate('long', (total) => total.length > 1),
});
const hoisted = m.startsWith('a');
expect(order).toMatchFields({
  // @ts-expect-error a hoisted string matcher on a number
  total: hoisted,
});
expect(tree).toMatchFields({
  children: [
    {
      parent: {
        // @ts-expect-error in a recursive type
        valeu: 1,
      },
    },
  ],
});
expect(event).toMatchFields({
  // @ts-expect-error in no member of the union
  amuont: 1,
});
expect(order).toHaveProperties({
  'customer.name': 'Ada',
  // @ts-expect-error a misspelt path
  'customer.adress.zip': '1',
});
expect(order).toHaveProperties({
  // @ts-expect-error a misspelt path with a matcher
  'lines[0].skew': m.aString(),
});
expect(order).toHaveProperties({
  // @ts-expect-error a misspelt path with a runner's matcher, which has the type any
  'lines[0].skew': expect.any(String),
});
expect(order).toHaveProperties({
  // @ts-expect-error the wrong type at a path
  'lines[0].quantity': 'two',
});
expect(order).toHaveProperties({
  // @ts-expect-error the wrong matcher at a path
  'lines[0].quantity': m.startsWith('2'),
});
expect(order).toHaveProperties([
  'total',
  // @ts-expect-error a misspelt path in a list
  'customer.nmae',
]);
expect(tree).toHaveProperties({
  // @ts-expect-error deeper than completion goes
  'parent.parent.children[0].parent.valeu': 1,
});

// @ts-expect-error every native form is checked
expect(order).toMatchPattern({ totl: 1 });
// @ts-expect-error
expect(order.stock).toHaveEntries({ tea: { skew: 'A' } });
// @ts-expect-error
expect(order).toHaveEntries({ total: 1 });
// @ts-expect-error
expect(order.lines).toMatchElements([{ skew: 'A' }]);
// @ts-expect-error
expect(order.tags).toConsistOf([1]);
// @ts-expect-error
expect(events).toContainEach([m.fields({ type: 'payed' })]);
// @ts-expect-error
expect(order.tags).toBeContainedIn([true]);
// @ts-expect-error
expect(events).toContainInOrder([m.fields({ typ: 'paid' })]);
// @ts-expect-error
expect(order.tags).toContainNone([m.gt(1)]);
// @ts-expect-error
expect(order.lines).toMatchEvery(m.fields({ quantity: 'two' }));
// @ts-expect-error
expect(order.lines).toMatchSome(m.fields({ sku: 'A' }), { times: 'two' });
// @ts-expect-error
expect(count).toMatchAllOf(m.gt(1), m.startsWith('a'));
// @ts-expect-error
expect(count).toMatchAnyOf(1, 'two');
// @ts-expect-error
expect(order.status).toMatchAnyOf('open', 'payed');
// @ts-expect-error
expect(count).toMatchJson();
// @ts-expect-error
expect(order).toHaveChangedFrom(order, { totl: 1 });
// @ts-expect-error
expect(count).toContainEach([1]);
// @ts-expect-error
expect(count).toContainEach([]);
// @ts-expect-error
expect(count).toMatchEvery(m.gt(1));
// @ts-expect-error
expect(text).toMatchFields({ a: 1 });
// @ts-expect-error
expect(order).toMatchFields({}, { exakt: true });
// @ts-expect-error
expect(order.lines).toMatchPattern(m.sorted({ by: 'skew' }));
// @ts-expect-error
expect(order.lines).toMatchPattern(m.distinct({ by: (line) => line.skew }));
// @ts-expect-error
expect(order.meta).toMatchPattern(m.values(m.every(m.startsWith('a'))));
// @ts-expect-error
m.match(order, { customer: m.fields({ nmae: 1 }) });
// @ts-expect-error
m.match(order, { total: 'x' });
// @ts-expect-error
m.expectThat(order).to(m.fields({ totl: 1 }));
// @ts-expect-error
m.expectThat(count).toNot(m.startsWith('a'));
expect(text).toMatchPattern(
  m.pipe(
    m.property('length', (value: string) => value.length, m.gt(1)),
    // @ts-expect-error the output of the stage before is a number
    m.startsWith('a'),
  ),
);
// @ts-expect-error
m.assertMatch(order, m.fields({ totl: 1 }));
