// Printing is no part of a verdict, so it runs as little of a class as it can. A getter may give away a secret, or fill
// a cache and so change the next try of the assertion.
import { isDuringSecondOpinion } from '../protocol/shared-state.ts';
import { convert, numeralOf, primitiveOf, readAccessor } from '../values/accessor-reads.ts';
import { traitsOf } from '../values/classes.ts';
import { dataOf } from '../values/keys.ts';
import { trackingMutations } from '../values/mutations.ts';
import { type Bag, isObjectOrFunction, isThenable } from '../values/objects.ts';
import { hasEqualityAndOrder } from './instance-order.ts';
import type { Parts, Pen } from './kind.ts';
import { fieldsOf } from './record.ts';

/** Matches what a minifier leaves of a class's name, such as the `s` of a Decimal. */
const MINIFIED_NAME = /^(.|[a-z_$].)$/;

export function printNamed(instance: Bag, pen: Pen, text: string): string {
  return pen.name(instance) === 'Object' ? text : `${pen.name(instance)} ${text}`;
}

/** The runners' own failures call `toJSON` and nothing else, so `explain` must not either. */
const mayCallMoreThanJson = (): boolean => !isDuringSecondOpinion();

/** Returns the primitive by which users know a decimal, an id or a date, or `undefined` for any other instance. */
export function printedPrimitiveOf(instance: Bag): unknown {
  // The `toJSON` of bn.js gives unmarked hex, and a Long has none.
  const numeral = mayCallMoreThanJson() && hasEqualityAndOrder(instance) ? numeralOf(instance) : undefined;
  const json = numeral ?? convert(instance, 'toJSON');
  // A Decimal128 of bson wraps its digits in this key.
  const primitive = isObjectOrFunction(json) ? dataOf(json, '$numberDecimal') : json;
  return isObjectOrFunction(primitive) ? undefined : primitive;
}

export function textsOfInstance(instance: Bag): string[] {
  const primitive = printedPrimitiveOf(instance) as string | number | null | undefined;
  return primitive === undefined || primitive === null ? [] : [String(primitive)];
}

function printAsPrimitive(instance: Bag, pen: Pen, primitive: unknown): string {
  const needsNoQuotes = typeof primitive === 'string' && /^[^\s"]+$/.test(primitive);
  const text = needsNoQuotes ? pen.text(primitive) : pen.part(primitive);
  // Without a name, a text in quotes would pass for a string.
  return needsNoQuotes && MINIFIED_NAME.test(pen.name(instance)) ? text : printNamed(instance, pen, text);
}

/** Drops the fields under symbols, which are not printed. */
export function printedFields({ holder, keys }: Parts): Parts {
  return { holder, keys: keys.filter((key) => typeof key === 'string') };
}

/** Returns the public getters of an instance as a record. Each runs only if there is room to print it. */
function gettersOf(instance: Bag): Parts {
  const getters = traitsOf(instance).accessors.filter((accessor) => accessor.isGetter && !accessor.isInternal);
  const holder = {};
  for (const getter of getters) {
    const get = (): unknown => {
      const { value, threw } = trackingMutations(instance, () => readAccessor(instance, getter));
      if (threw) throw value;
      return value;
    };
    Object.defineProperty(holder, getter.name, { get });
  }
  return { holder, keys: getters.map(({ name }) => name) };
}

export function printInstance(instance: Bag, pen: Pen): string {
  const primitive = printedPrimitiveOf(instance);
  if (primitive !== undefined) return printAsPrimitive(instance, pen, primitive);
  const fields = printedFields(fieldsOf(instance));
  if (fields.keys.length > 0 || !mayCallMoreThanJson() || isThenable(instance))
    return printNamed(instance, pen, pen.fields(fields));
  // Without fields, what the class shows is all there is to print.
  const getters = gettersOf(instance);
  const text = getters.keys.length === 0 ? primitiveOf(instance, 'toString') : undefined;
  return text === undefined ? printNamed(instance, pen, pen.fields(getters)) : printAsPrimitive(instance, pen, text);
}
