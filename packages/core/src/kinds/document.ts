import { type Projection, UNKNOWN } from '../protocol/projection.ts';
import { jsonPrimitiveOf } from '../values/accessor-reads.ts';
import { isInternalName, traitsOf } from '../values/classes.ts';
import { dataOf, isOwnEnumerable, ownKeys } from '../values/keys.ts';
import { type Bag, hasMethods, isPlainObject } from '../values/objects.ts';
import { printNamed } from './instance-print.ts';
import type { Kind, Parts } from './kind.ts';
import { isValueObject } from './value-object.ts';

/** Mongoose and Sequelize keep a document's data under these keys. */
const KNOWN_STORES = ['_doc', 'dataValues'];

/**
 * Returns the key of the field that holds the data, or `undefined` if the object is no document. For an unknown
 * library, that is the plain object for whose every key the class has a getter.
 */
function storeKeyOf(document: Bag): PropertyKey | undefined {
  if (typeof document.get !== 'function' || !hasMethods(document, 'set', 'toJSON')) return undefined;
  const known = KNOWN_STORES.find((key) => isOwnEnumerable(document, key) && isPlainObject(document[key]));
  // A library's date also has getters for a record of its year, month and day, but is no document.
  if (known !== undefined || isValueObject(document) || jsonPrimitiveOf(document) !== undefined) return known;
  const records = ownKeys(document).filter((key) => isPlainObject(dataOf(document, key)));
  const getters = new Set<unknown>(traitsOf(document).accessors.map(({ name }) => name));
  const stores = records.filter((key) => {
    const names = ownKeys(document[key] as Bag);
    return names.length > 0 && names.every((name) => getters.has(name));
  });
  return stores.find((key) => !isInternalName(key)) ?? stores[0];
}

/** Returns the data and the public fields beside it, without the library's notes on changes and validation. */
function partsOf(document: Bag): Parts {
  const storeKey = storeKeyOf(document)!;
  const store = document[storeKey] as Bag;
  const isData = (key: PropertyKey): boolean =>
    key !== storeKey && !isInternalName(key) && !['isNew', 'isNewRecord', 'uniqno'].includes(key as string);
  const beside = ownKeys(document).filter(isData);
  const holder =
    beside.length === 0 ? store : { ...Object.fromEntries(beside.map((key) => [key, document[key]])), ...store };
  return { holder, keys: ownKeys(holder) };
}

const DATA: Projection = { read: (value) => (storeKeyOf(value) === undefined ? UNKNOWN : partsOf(value).holder) };

/** Covers the entities of an ORM, which keep their data in one field and their bookkeeping in the others. */
export const DOCUMENT: Kind = {
  recognises: (value) => storeKeyOf(value) !== undefined,
  isRecord: true,
  hidesOwnKeys: true,
  compare: (comparer, value, pattern, rules) => comparer.byKeys(partsOf(value), partsOf(pattern), rules),
  print(value, pen) {
    const { modelName } = value.constructor as { modelName?: unknown };
    const data = pen.fields(partsOf(value));
    return typeof modelName === 'string' ? `${pen.text(modelName)} ${data}` : printNamed(value, pen, data);
  },
  parts: partsOf,
  indexBy: () => [DATA],
};
