import { failureOf } from './helpers.js';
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
