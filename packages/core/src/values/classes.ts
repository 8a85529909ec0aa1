// What a class shows of its instances beyond their fields.
import { getPrototypeOf } from './intrinsics.ts';
import { classGetters } from './keys.ts';
import { type Bag, classNameOf, isBuiltIn, isPlainObject, sourceOf } from './objects.ts';

/** One way to look at an instance: a getter, or a method without arguments that stands for the whole. */
export interface View {
  readonly name: string;
  readonly isGetter: boolean;
  /** The function behind it. Two classes that share it show the same thing. */
  readonly code: unknown;
}

export interface Traits {
  readonly views: readonly View[];
  /** The key of the class's own equality. */
  readonly equality: PropertyKey | undefined;
}

const WHOLE_VIEWS = ['toJSON', 'toString', 'valueOf'];
const EQUALITIES = ['equals', 'eq', Symbol.for('effect/Equal'), '~effect/Equal'];
const NO_TRAITS: Traits = { views: [], equality: undefined };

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
    prototypes.map((prototype) => Object.getOwnPropertyDescriptor(prototype, key)).find(Boolean) ?? {};
  const views = [
    ...classGetters(instance).map((name) => ({ name, isGetter: true, code: describe(name).get })),
    ...WHOLE_VIEWS.map((name) => ({ name, isGetter: false, code: describe(name).value })),
  ];
  return {
    views: views.filter(({ code }) => typeof code === 'function'),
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
  const { views, equality } = traitsOf(instance);
  return views.length > 0 || equality !== undefined;
}

export function readView(instance: object, { name, isGetter }: View): unknown {
  const part = (instance as Bag)[name];
  return isGetter ? part : (part as () => unknown).call(instance);
}

/** A name that a class keeps to itself by convention. */
export function isInternalName(key: PropertyKey): boolean {
  return typeof key !== 'string' || /^[_$]|_$/.test(key);
}

/** By name, since each realm, and each copy of a module, has its own classes. */
export function isSameClass(left: object, right: object): boolean {
  if (getPrototypeOf(left) === getPrototypeOf(right)) return true;
  return classNameOf(left) === classNameOf(right) && classNameOf(left) !== 'Object';
}

/** A private field as it is declared, and as TypeScript, Babel, SWC and esbuild compile it. */
const PRIVATE_STATE = /\.#[\w$]|[{;}\n]\s*#[\w$]+\s*[=;]|_class_?private_?field|__privateAdd|\.set\(this,/i;

export function hasPrivateState(instance: object): boolean {
  return prototypesOf(instance).some((prototype) => PRIVATE_STATE.test(sourceOf(prototype.constructor)));
}

/** The getters that show private state and read no public member, so that no change to a field can move them. */
export function privateGetters(instance: object): string[] {
  const withoutPrivateState = Object.create(
    getPrototypeOf(instance) as object,
    Object.getOwnPropertyDescriptors(instance),
  ) as object;
  const needsPrivateState = (view: View): boolean => {
    try {
      readView(withoutPrivateState, view);
      return false;
    } catch {
      return true;
    }
  };
  return traitsOf(instance)
    .views.filter((view) => view.isGetter && !/this\s*(\.[^#]|\[)/.test(sourceOf(view.code)) && needsPrivateState(view))
    .map(({ name }) => name);
}

/** As in `toStrictEqual`, except that the built-in classes of all realms are one. */
export function isStrictlySameClass(left: object, right: object): boolean {
  const [a, b] = [getPrototypeOf(left), getPrototypeOf(right)] as (object | null)[];
  return (
    a === b || (isBuiltIn(a?.constructor) && isBuiltIn(b?.constructor) && classNameOf(left) === classNameOf(right))
  );
}
