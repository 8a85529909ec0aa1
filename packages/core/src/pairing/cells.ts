// Under a tolerance a number is no literal, since its neighbours match too, and yet an id should still tell records
// apart. So the line of numbers is cut into cells, at least twice as wide as the margin. With a margin of 0.2 the width
// is 0.5, and the expected 7 has the literal "cell 14". An element is listed under the two cells that lie within half a
// width of it: 6.9 under 13 and 14. So every element that is near enough is listed under the pattern's cell.
import { kindOf } from '../kinds/kind-of.ts';
import { NOTHING, type Projection, projectionOf, projectionsByName, UNKNOWN } from '../protocol/projection.ts';
import { marginAround, type Rules, toleratesNumbers } from '../protocol/rules.ts';
import { type Bag, isObject } from '../values/objects.ts';

/** The cell of an expected number or date, and the projection that lists elements by cells of that width. */
interface Cell {
  readonly projection: Projection;
  readonly index: number;
}

/** Gives `undefined` unless the part is a number or a date for which the rules have a tolerance. */
export function cellOf(expected: unknown, rules: Rules): Cell | undefined {
  if (typeof expected === 'number')
    return toleratesNumbers(rules) ? cellAround(expected, marginAround(expected, rules)) : undefined;
  const time = rules.ms !== undefined && isObject(expected) ? timeIn(expected) : undefined;
  return time === undefined ? undefined : cellAround(time, rules.ms!);
}

/** The width is a power of two, which divides exactly and which many margins share. The slack allows for rounding. */
function cellAround(amount: number, margin: number): Cell {
  const slack = (Math.abs(amount) + margin) * 2 ** -44 + 2 ** -1000;
  const width = 2 ** Math.ceil(Math.log2(2 * (margin + slack)));
  return { projection: cellsOfWidth(width), index: indexAt(amount / width) };
}

const cellsOfWidth = projectionsByName((width: number) =>
  projectionOf(
    (value) => {
      const amount = isObject(value) ? timeIn(value) : value;
      // A decimal may be near, and a text may be the date that a doubt is about.
      if (typeof amount !== 'number') return isObject(value) || typeof value === 'string' ? UNKNOWN : NOTHING;
      return [indexAt(amount / width - 0.5), indexAt(amount / width + 0.5)];
    },
    { isMany: true },
  ),
);

/** The infinities and `NaN` go into cell 0, where an infinite width puts every other number too. */
function indexAt(position: number): number {
  return Number.isFinite(position) ? Math.floor(position) : 0;
}

/** Only a built-in date is asked for its time, so that no code of a class runs. */
function timeIn(object: Bag): number | undefined {
  const kind = kindOf(object);
  const rank = kind.isWhole ? kind.rank?.(object) : undefined;
  return rank?.scale === 'date' && rank.amount !== undefined ? Number(rank.amount) : undefined;
}
