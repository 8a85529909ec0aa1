import { type Projection, UNKNOWN } from '../protocol/projection.ts';
import { jsonPrimitiveOf } from '../values/accessor-reads.ts';
import { isInternalName, traitsOf } from '../values/classes.ts';
import { dataOf, isOwnEnumerable, ownKeys } from '../values/keys.ts';
import { type Bag, hasMethods, isPlainObject } from '../values/objects.ts';
import { printNamed } from './instance-print.ts';
import type { Kind, Parts } from './kind.ts';
import { isValueObject } from './value-object.ts';

/** Where Mongoose and Sequelize keep the data. For another library it is the record that the class has getters for. */
const KNOWN_STORES = ['_doc', 'dataValues'];

function storeKeyOf(document: Bag): PropertyKey | undefined {
  if (!hasMethods(document, 'get', 'set', 'toJSON')) return undefined;
  const known = KNOWN_STORES.find((key) => isOwnEnumerable(document, key) && isPlainObject(document[key]));
  // A date has getters for the record of its year, month and day too.
  if (known !== undefined || isValueObject(document) || jsonPrimitiveOf(document) !== undefined) return known;
  const records = ownKeys(document).filter((key) => isPlainObject(dataOf(document, key)));
  const getters = new Set<unknown>(traitsOf(document).accessors.map(({ name }) => name));
  const stores = records.filter((key) => {
    const names = ownKeys(document[key] as Bag);
    return names.length > 0 && names.every((name) => getters.has(name));
  });
  return stores.find((key) => !isInternalName(key)) ?? stores[0];
}

/** The data, and the public fields beside it. What the library notes about changes and validation is left out. */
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

/** A record of an ORM, which keeps its data in one field and its bookkeeping in the others. */
export const DOCUMENT: Kind = {
  name: 'document',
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
