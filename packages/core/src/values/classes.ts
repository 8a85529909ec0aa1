// What a class shows of its instances beyond their fields. This file only inspects classes, and runs none of their code.
import { getOwnPropertyDescriptor, getPrototypeOf } from './intrinsics.ts';
import { classGetters } from './keys.ts';
import { classNameOf, isBuiltIn, isPlainObject, sourceOf } from './objects.ts';

/** A getter, or a method without arguments that stands for the whole instance, such as `toJSON`. */
export interface Accessor {
  readonly name: string;
  readonly isGetter: boolean;
  /** Its name marks it as internal, as `_size` is. */
  readonly isInternal: boolean;
  /** The function behind it. Two classes that share the function show the same thing. */
  readonly code: unknown;
  /** Whether a call of it has been seen to make a promise. It is `undefined` until the first call. */
  makesPromises: boolean | undefined;
}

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

const traitsByPrototype = new WeakMap<object, Traits>();

/** The prototypes of an instance, without the one that every object has. */
function prototypesOf(instance: object): object[] {
  const prototypes: object[] = [];
  for (let holder = instance; !isPlainObject(holder);) prototypes.push((holder = getPrototypeOf(holder) as object));
  return prototypes;
}

function findTraits(instance: object): Traits {
  const prototypes = prototypesOf(instance);
  const describe = (key: PropertyKey): { get?: unknown; value?: unknown } =>
    prototypes.map((prototype) => getOwnPropertyDescriptor(prototype, key)).find(Boolean) ?? {};
  const accessors = [
    ...classGetters(instance).map((name) => ({ name, isGetter: true, code: describe(name).get })),
    ...CONVERSIONS.map((name) => ({ name, isGetter: false, code: describe(name).value })),
  ];
  return {
    accessors: accessors
      .filter(({ code }) => typeof code === 'function')
      .map((accessor) => ({ ...accessor, isInternal: isInternalName(accessor.name), makesPromises: undefined })),
    equality: EQUALITIES.find((key) => typeof describe(key).value === 'function'),
  };
}

export function traitsOf(instance: object): Traits {
  if (isPlainObject(instance)) return NO_TRAITS;
  const prototype = getPrototypeOf(instance) as object;
  let traits = traitsByPrototype.get(prototype);
  if (!traits) traitsByPrototype.set(prototype, (traits = findTraits(instance)));
  return traits;
}

export function showsAnything(instance: object): boolean {
  const { accessors, equality } = traitsOf(instance);
  return accessors.length > 0 || equality !== undefined;
}

/** Whether a class keeps a member of this name to itself, by convention. */
export function isInternalName(key: PropertyKey): boolean {
  return typeof key !== 'string' || /^[_$]|_$/.test(key);
}

/** A private field as it is declared, and as TypeScript, Babel, SWC and esbuild compile it without minifying. */
const PRIVATE_STATE = /\.#[\w$]|[{;}\n]\s*#[\w$]+\s*[=;]|_class_?private_?field|__privateAdd|\.set\(this,/i;

export function hasPrivateState(instance: object): boolean {
  return (traitsOf(instance).hasPrivateState ??= prototypesOf(instance).some((prototype) =>
    PRIVATE_STATE.test(sourceOf(prototype.constructor)),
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
