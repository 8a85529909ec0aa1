import { failureOf, passes } from './helpers.js';
import { expect, m, test } from './runner.js';

class Volume {
  constructor(amount, unit) {
    Object.assign(this, { amount, unit });
  }
}
const millilitres = ({ amount, unit }) => (unit === 'l' ? amount * 1000 : amount);
const [litre, thousandMl, drop] = [new Volume(1, 'l'), new Volume(1000, 'ml'), new Volume(1, 'ml')];

class Bottle {
  constructor(volume, label) {
    Object.assign(this, { volume, label });
  }
}

expect.addEqualityTesters([
  (a, b) => (a instanceof Volume && b instanceof Volume ? millilitres(a) === millilitres(b) : undefined),
  function (a, b, testers) {
    return a instanceof Bottle && b instanceof Bottle ? this.equals(a.volume, b.volume, testers) : undefined;
  },
]);

test('custom equality testers apply at every depth', () => {
  expect({ a: [{ b: new Set([litre]) }] }).toMatchFields({ a: [{ b: new Set([thousandMl]) }] });
  expect(new Map([[litre, 1]])).toMatchPattern(new Map([[thousandMl, 1]]));
  expect(new Bottle(litre, 'a')).toMatchPattern(new Bottle(thousandMl, 'b'));
  expect(new Bottle(litre, 'a')).not.toMatchPattern(new Bottle(drop, 'a'));
  expect(failureOf(() => expect({ v: litre }).toMatchFields({ v: drop }))).toContain('received.v\n');
  expect([litre, thousandMl]).not.toMatchPattern(m.distinct());
});

test('also in imported matchers inside toEqual, in match and in chains', () => {
  expect([{ v: litre }]).toEqual([m.fields({ v: thousandMl })]);
  expect(m.match(litre, thousandMl).pass).toBe(true);
  m.expectThat(litre).to(thousandMl).toNot(drop);
});

test('the index does not hide an element that only a tester finds equal', () => {
  const inLitres = Array.from({ length: 50 }, (_, index) => ({ volume: new Volume(index, 'l') }));
  const inMillilitres = inLitres.map((_, index) => ({ volume: new Volume(index * 1000, 'ml') })).reverse();
  expect(inLitres).toConsistOf(inMillilitres);
  expect(inLitres).not.toContainNone([inMillilitres[3]]);
  expect(inLitres).toContainInOrder([inMillilitres[9], inMillilitres[3]]);
});

class Box {
  constructor(v, ask) {
    Object.assign(this, { v, ask });
  }
}

/** The ways in which a tester can go on with what it is given. */
const WAYS = {
  'no testers': (context, a, b) => context.equals(a, b),
  'its testers': (context, a, b, testers) => context.equals(a, b, testers),
  strictly: (context, a, b, testers) => context.equals(a, b, testers, true),
  'equals alone': ({ equals }, a, b, testers) => equals(a, b, testers),
  'each tester in turn': (context, a, b, testers) =>
    testers.map((tester) => tester.call(context, a, b, testers)).find((verdict) => verdict !== undefined) ?? false,
};

expect.addEqualityTesters([
  function (a, b, testers) {
    return a instanceof Box && b instanceof Box ? a.ask(this, a.v, b.v, testers) : undefined;
  },
]);

test("a tester gets the runner's contract, so its verdicts are those of toEqual", () => {
  const makers = [
    () => ({}),
    () => ({ a: undefined }),
    () => new Set([1]),
    () => new Set([2]),
    () => new Map([[1, litre]]),
    () => new Map([[1, thousandMl]]),
    () => litre,
    () => thousandMl,
    () => new Error('a'),
    () => Object.assign(new Error('a'), { code: 1 }),
    () => [undefined],
    () => new Array(1),
  ];
  const verdicts = new Set();
  for (const [way, ask] of Object.entries(WAYS)) {
    for (const [left, right] of makers.flatMap((a) => makers.map((b) => [a, b]))) {
      const [a, b] = [{ box: new Box(left(), ask) }, { box: new Box(right(), ask) }];
      const ofRunner = passes(() => expect(a).toEqual(b));
      verdicts.add(ofRunner);
      const label = `${way}: ${left} and ${right}`;
      expect([label, passes(() => expect(a).toMatchPattern(b)), m.match(a, b).pass]).toEqual([
        label,
        ofRunner,
        ofRunner,
      ]);
    }
  }
  expect(verdicts.size).toBe(2);
});

class List extends Array {}

expect.addEqualityTesters([
  function (a, b, testers) {
    return a instanceof List && Array.isArray(b) ? this.equals([...a], [...b], testers) : undefined;
  },
]);

test('a shape stays partial where a tester unwraps the value', () => {
  const rows = List.of({ id: 1, name: 'Ada', tags: List.of({ id: 5, text: 'a' }) });
  expect(rows).toMatchFields([{ id: 1, tags: [{ id: 5 }] }]);
  expect({ rows }).toMatchFields({ rows: [{ id: m.gt(0) }] });
  expect(passes(() => expect(rows).not.toMatchFields([{ id: 1 }]))).toBe(false);
  expect(rows).not.toMatchFields([{ id: 2 }]);
  expect(rows).not.toMatchFields([{ id: 1 }], { exact: true });
  expect(rows).not.toMatchPattern([{ id: 1 }]);
  const broken = m.predicate('broken', () => JSON.parse('{'));
  expect(failureOf(() => expect(rows).not.toMatchFields([{ id: broken }]))).toContain('SyntaxError');
});
