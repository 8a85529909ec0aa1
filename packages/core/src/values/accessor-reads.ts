// The one place where we call a getter or a conversion that the test has not named. No function here throws.
import { type Accessor, traitsOf } from './classes.ts';
import { parseExact } from './exact.ts';
import { getPrototypeOf, is } from './intrinsics.ts';
import { trackingMutations } from './mutations.ts';
import { collectingPromises } from './node-util.ts';
import { type Bag, isObject, isObjectOrFunction, isThenable, sourceOf, tagOf } from './objects.ts';

export interface AccessorResult {
  readonly accessor: Accessor;
  /** What the accessor returned or, if `threw` is set, what it threw. */
  readonly value: unknown;
  readonly threw: boolean;
}

function call(instance: object, accessor: Accessor): AccessorResult {
  try {
    const member = (instance as Bag)[accessor.name];
    return { accessor, value: accessor.isGetter ? member : (member as () => unknown).call(instance), threw: false };
  } catch (error) {
    return { accessor, value: error, threw: true };
  }
}

/**
 * Calls an accessor once. Nobody waits for the promises that our call makes, so their rejections are swallowed. That
 * includes promises which the accessor does not return, such as the `.then(…)` by which TypeORM caches a lazy relation.
 * Watching for those is slow, so an accessor whose first call made none is trusted until it returns one.
 */
export function readAccessor(instance: object, accessor: Accessor): AccessorResult {
  const trusted = accessor.makesPromises === false ? call(instance, accessor) : undefined;
  if (trusted && !isObject(trusted.value)) return trusted;
  const promises: Promise<unknown>[] = [];
  const result = trusted ?? collectingPromises(promises, () => call(instance, accessor));
  if (isObject(result.value) && tagOf(result.value) === 'Promise') promises.push(result.value as never);
  accessor.makesPromises ||= promises.length > 0;
  for (const promise of promises) promise.then(undefined, () => undefined);
  return result;
}

/** What an accessor gives if that is a primitive, and otherwise `undefined`. */
export function primitiveAt(instance: object, accessor: Accessor): unknown {
  const { value, threw } = readAccessor(instance, accessor);
  return threw || isObjectOrFunction(value) ? undefined : value;
}

/** What `toJSON`, `toString` or `valueOf` gives, or `undefined` if the class has none. A thenable is never asked. */
export function convert(instance: Bag, method: string): unknown {
  const accessor = traitsOf(instance).accessors.find(({ name, isGetter }) => name === method && !isGetter);
  if (!accessor || isThenable(instance)) return undefined;
  const { value, threw } = trackingMutations(instance, () => readAccessor(instance, accessor));
  return threw ? undefined : value;
}

export function primitiveOf(instance: Bag, method: string): unknown {
  const value = convert(instance, method);
  return isObjectOrFunction(value) ? undefined : value;
}

/** The primitive that an instance's `toJSON` gives, or `undefined`. */
export function jsonPrimitiveOf(instance: Bag): unknown {
  return primitiveOf(instance, 'toJSON');
}

/** The number that an instance's `toString` spells, or `undefined`. */
export function numeralOf(instance: Bag): string | undefined {
  const text = primitiveOf(instance, 'toString');
  return typeof text === 'string' && (parseExact(text) || /^-?Infinity$/.test(text)) ? text : undefined;
}

/** An object with the class and the fields of an instance, but without its private state. */
function publicCopyOf(instance: object): object {
  return Object.create(getPrototypeOf(instance) as object, Object.getOwnPropertyDescriptors(instance)) as object;
}

/** The getters that show private state and read no public member, so that no change to a field can move them. */
export function privateGetters(instance: object): string[] {
  const copy = publicCopyOf(instance);
  const readsPublicMember = ({ code }: Accessor): boolean => /this\s*(\.[^#]|\[)/.test(sourceOf(code));
  return traitsOf(instance)
    .accessors.filter((each) => each.isGetter && !readsPublicMember(each) && readAccessor(copy, each).threw)
    .map(({ name }) => name);
}

/** False if the class has no equality of its own, and each accessor gives the same without the private state. */
export function mayShowPrivateState(instance: object): boolean {
  const { accessors, equality } = traitsOf(instance);
  const copy = publicCopyOf(instance);
  const differsInCopy = (accessor: Accessor): boolean =>
    !is(readAccessor(instance, accessor).value, readAccessor(copy, accessor).value);
  return equality !== undefined || trackingMutations(instance, () => accessors.some(differsInCopy));
}
