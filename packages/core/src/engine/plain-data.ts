// A matcher may read any key of an object. Only in plain data is it certain that no such read runs code, or errs.
import { ARRAY } from '../kinds/array.ts';
import { DATE } from '../kinds/date.ts';
import { INSTANCE } from '../kinds/instance.ts';
import { kindOf } from '../kinds/kind-of.ts';
import { RECORD } from '../kinds/record.ts';
import { SET } from '../kinds/set.ts';
import { containedSample, isMatcher, patternsRunBy, readsOnlyItsValue, specOf } from '../protocol/matcher.ts';
import { hasPrivateState, showsAnything } from '../values/classes.ts';
import { getPrototypeOf, isArray } from '../values/intrinsics.ts';
import { dataOf, isVastlySparse } from '../values/keys.ts';
import { mayBeProxy } from '../values/node-util.ts';
import { type Bag, isBuiltIn, isObject, isThenable, tagOf } from '../values/objects.ts';

const KINDS = [RECORD, ARRAY, INSTANCE, DATE, SET];
const verdictsByPrototype = new WeakMap<object, boolean>();

/** It is built in, or has only methods. With `has` it is a container, whose methods the engine calls. */
function isPlainPrototype(prototype: unknown): boolean {
  if (!isObject(prototype)) return true;
  if (!verdictsByPrototype.has(prototype)) {
    const isPlain =
      !mayBeProxy(prototype) &&
      (isBuiltIn(dataOf(prototype, 'constructor')) ||
        Reflect.ownKeys(prototype).every((key) => typeof dataOf(prototype, key) === 'function' && key !== 'has'));
    verdictsByPrototype.set(prototype, isPlain && isPlainPrototype(getPrototypeOf(prototype)));
  }
  return verdictsByPrototype.get(prototype)!;
}

function isBareInstance(instance: Bag): boolean {
  return !showsAnything(instance) && !hasPrivateState(instance) && tagOf(instance) === 'Object';
}

function patternsIn(matcher: object): readonly unknown[] | undefined {
  if (readsOnlyItsValue(matcher)) return [];
  const spec = specOf(matcher);
  if (spec) return spec.definition.hints?.mayErr ? undefined : patternsRunBy(spec);
  const sample = containedSample(matcher);
  return sample && [sample];
}

/** All that a matcher can reach from an object. Nothing unless the object is plain data, or a built-in matcher. */
export function partsOfPlainData(object: Bag): readonly unknown[] | undefined {
  if (mayBeProxy(object)) return undefined;
  if (isMatcher(object)) return patternsIn(object);
  if (isArray(object) && isVastlySparse(object)) return undefined;
  const parts: unknown[] = [];
  for (const key of Reflect.ownKeys(object)) {
    const field = Reflect.getOwnPropertyDescriptor(object, key)!;
    if (field.get) return undefined;
    parts.push(field.value);
  }
  if (!isPlainPrototype(getPrototypeOf(object)) || isThenable(object)) return undefined;
  const kind = kindOf(object);
  if (!KINDS.includes(kind) || (kind === INSTANCE && !isBareInstance(object))) return undefined;
  if (kind === SET) for (const member of SET.members!(object)) parts.push(member);
  return parts.some((part) => typeof part === 'function') ? undefined : parts;
}
