// Finds what a class "shows" of its instances beyond their fields: its getters, its conversions such as `toJSON`, and
// its own equality. This file only inspects classes, and runs none of their code.
import { inspectionCache } from './inspections.ts';
import { getOwnPropertyDescriptor, getPrototypeOf, hasOwn, NativeMap } from './intrinsics.ts';
import { classGetters } from './keys.ts';
import { type Bag, classNameOf, isBuiltIn, isPlainObject, sourceOf } from './objects.ts';

/** An accessor is a getter, or a method without arguments that stands for the whole instance, such as `toJSON`. */
export interface Accessor {
  readonly name: string;
  readonly isGetter: boolean;
  /** The name marks the accessor as internal, as `_size` does. */
  readonly isInternal: boolean;
  /** The accessor's function. If two classes share the function, its results are comparable between them. */
  readonly code: unknown;
  /** Whether a call of the accessor has made a promise. This is `undefined` until the first call. */
  makesPromises: boolean | undefined;
}

/** What one class shows. All instances with the same prototype share this record. */
export interface Traits {
  readonly accessors: readonly Accessor[];
  /** The key of the class's own equality, such as `equals`. */
  readonly equality: PropertyKey | undefined;
  /** The answer of `hasPrivateState`, once it has been asked. */
  hasPrivateState?: boolean;
}

const CONVERSIONS = ['toJSON', 'toString', 'valueOf'];
const EQUALITIES = ['equals', 'eq', Symbol.for('effect/Equal'), '~effect/Equal'];
const NO_TRAITS: Traits = { accessors: [], equality: undefined, hasPrivateState: false };

const traitsByPrototype = inspectionCache(() => new NativeMap<object, Traits>());

/** Lists the prototypes of an instance, up to but without `Object.prototype`. */
function prototypesOf(instance: object): object[] {
  const prototypes: object[] = [];
  for (let holder = instance; !isPlainObject(holder);) prototypes.push((holder = getPrototypeOf(holder) as object));
  return prototypes;
}

/** Each accessor keeps its record between assertions, since finding out that it makes no promises is slow. */
const accessorsByCode = new WeakMap<object, Accessor>();

function accessorOf(name: string, isGetter: boolean, code: object): Accessor {
  let accessor = accessorsByCode.get(code);
  if (accessor?.name !== name || accessor.isGetter !== isGetter) {
    accessor = { name, isGetter, code, isInternal: isInternalName(name), makesPromises: undefined };
    accessorsByCode.set(code, accessor);
  }
  return accessor;
}

function findTraits(instance: object): Traits {
  const prototypes = prototypesOf(instance);
  const codeOf = (key: PropertyKey, part: 'get' | 'value'): unknown => {
    const holder = prototypes.find((prototype) => hasOwn(prototype, key));
    return holder && (getOwnPropertyDescriptor(holder, key) as Bag)[part];
  };
  const accessors: Accessor[] = [];
  const add = (name: string, isGetter: boolean): void => {
    const code = codeOf(name, isGetter ? 'get' : 'value');
    if (typeof code === 'function') accessors.push(accessorOf(name, isGetter, code));
  };
  // Newer versions of V8 make the `constructor` of iterators a getter, which says nothing about an instance.
  for (const name of classGetters(instance)) if (name !== 'constructor') add(name, true);
  for (const name of CONVERSIONS) add(name, false);
  return { accessors, equality: EQUALITIES.find((key) => typeof codeOf(key, 'value') === 'function') };
}

export function traitsOf(instance: object): Traits {
  const prototype = getPrototypeOf(instance) as object;
  let traits = traitsByPrototype().get(prototype);
  if (!traits && !isPlainObject(instance)) traitsByPrototype().set(prototype, (traits = findTraits(instance)));
  return traits ?? NO_TRAITS;
}

/** Whether the class of an instance has an accessor or an equality of its own. */
export function showsAnything(instance: object): boolean {
  const { accessors, equality } = traitsOf(instance);
  return accessors.length > 0 || equality !== undefined;
}

/** Whether a key is internal by convention: a symbol, or a name such as `_size`, `$state` or `size_`. */
export function isInternalName(key: PropertyKey): boolean {
  return typeof key !== 'string' || /^[_$]|_$/.test(key);
}

/** Matches a private field in source text, also as TypeScript, Babel, SWC and esbuild compile it without minifying. */
const PRIVATE_STATE = /\.#[\w$]|[{;}\n]\s*#[\w$]+\s*[=;]|_class_?private_?field|__privateAdd|\.set\(this,/i;

/** The source of a class never changes, and may be long, so each is searched once. */
const searchedClasses = new WeakMap<object, boolean>();

function declaresPrivateState(constructor: unknown): boolean {
  if (typeof constructor !== 'function') return false;
  if (!searchedClasses.has(constructor)) searchedClasses.set(constructor, PRIVATE_STATE.test(sourceOf(constructor)));
  return searchedClasses.get(constructor)!;
}

/** Searches the source of the instance's classes, since reflection cannot see `#private` fields. */
export function hasPrivateState(instance: object): boolean {
  return (traitsOf(instance).hasPrivateState ??= prototypesOf(instance).some((prototype) =>
    declaresPrivateState(prototype.constructor),
  ));
}

/** Classes are compared by name, since each realm and each copy of a module has its own. */
export function isSameClass(left: object, right: object): boolean {
  if (getPrototypeOf(left) === getPrototypeOf(right)) return true;
  return classNameOf(left) === classNameOf(right) && classNameOf(left) !== 'Object';
}

/** Fake timers make their dates with a subclass, and give each a hidden `constructor` so that it passes for a Date. */
function builtInNameOf(object: object): string | undefined {
  const own = getOwnPropertyDescriptor(object, 'constructor');
  const constructor: unknown =
    own?.enumerable === false ? own.value : (getPrototypeOf(object) as object | null)?.constructor;
  return isBuiltIn(constructor) ? (constructor as () => void).name : undefined;
}

/** Whether the classes agree as `toStrictEqual` demands, except that the built-in classes of all realms are one. */
export function isStrictlySameClass(left: object, right: object): boolean {
  if (getPrototypeOf(left) === getPrototypeOf(right)) return true;
  const name = builtInNameOf(left);
  return name !== undefined && name === builtInNameOf(right);
}
