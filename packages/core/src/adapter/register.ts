import { optionsOf, required, requirement } from '../engine/arguments.ts';
import { asFactory } from '../engine/define-matcher.ts';
import { SNAPSHOT_SERIALIZER } from '../engine/matcher-object.ts';
import { not } from '../matchers/logic/not.ts';
import { misuse } from '../outcomes/errors.ts';
import { type Factory, nativeForm, specFrom } from '../native/native-form.ts';
import type { NativeName } from '../native/signatures.ts';
import * as NATIVE_TABLE from '../native/table.ts';
import { type Bag, isObjectOrFunction, isPlainObject } from '../values/objects.ts';

/** The part of a runner's `expect` that registering needs. */
export interface Expect {
  extend(matchers: never): unknown;
}

export interface RegisterOptions {
  /** The native forms to add. The default is all of them. */
  readonly only?: readonly NativeName[];
}

export type Factories = Readonly<Record<string, Factory>>;

const AN_EXPECT = requirement<Expect & Bag>(
  "the runner's expect",
  (value) => isObjectOrFunction(value) && typeof value.extend === 'function',
);

const NAMES = Object.keys(NATIVE_TABLE);
const NATIVE_NAMES = requirement<readonly NativeName[]>(
  `an array of some of ${NAMES.join(', ')}`,
  (value) => Array.isArray(value) && value.every((name) => NAMES.includes(name as string)),
);

const FACTORIES = requirement<Factories>(
  'an object of names and matcher factories, not called, such as { toBeMultipleOf: multipleOf }',
  (value) => isPlainObject(value) && Object.values(value).every((factory) => typeof factory === 'function'),
);

const REGISTERED = Symbol.for('matchwise.expects');

/** Kept on the global object, since the setup entry and a test may load two copies of an adapter. */
function registered(): Set<Expect & Bag> {
  return ((globalThis as { [REGISTERED]?: Set<Expect & Bag> })[REGISTERED] ??= new Set());
}

export function define(holder: unknown, name: string, value: unknown): void {
  if (isObjectOrFunction(holder))
    Object.defineProperty(holder, name, { value, configurable: true, enumerable: true, writable: true });
}

/** `alsoHolding` is a further object on which the runner keeps asymmetric forms. */
function install(expect: Expect & Bag, factories: Factories, alsoHolding: unknown): void {
  const named = Object.entries(factories);
  expect.extend(Object.fromEntries(named.map(([name, factory]) => [name, nativeForm(name, factory)])) as never);
  // The asymmetric forms that `extend` has made drop the explanation, so the matchers themselves take their place.
  for (const [name, factory] of named) {
    const asymmetric = asFactory(`expect.${name}`, (...args: never[]) => {
      const matcher = factory(...args);
      specFrom(name, matcher);
      return matcher;
    });
    define(expect, name, asymmetric);
    define(alsoHolding, name, asymmetric);
    define(
      expect.not,
      name,
      asFactory(`expect.not.${name}`, (...args: never[]) => not(asymmetric(...args))),
    );
  }
}

export function registerOn(given: unknown, options: unknown, alsoHolding?: unknown): void {
  const expect = required('register', 'expect', given, AN_EXPECT);
  const { only = NAMES as NativeName[] } = optionsOf('register', options, { only: NATIVE_NAMES });
  install(expect, Object.fromEntries(only.map((name) => [name, NATIVE_TABLE[name]])), alsoHolding);
  if (!registered().has(expect) && typeof expect.addSnapshotSerializer === 'function') {
    (expect.addSnapshotSerializer as (serializer: unknown) => void)(SNAPSHOT_SERIALIZER);
  }
  registered().add(expect);
}

/** Adds native forms to every `expect` that was registered or, if none was, to the runner's own. */
export function extendOn(given: unknown, findExpect: () => unknown, alsoHolding?: unknown): void {
  const factories = required('extend', 'the argument', given, FACTORIES);
  const expects = registered().size > 0 ? [...registered()] : [findExpect()];
  for (const expect of expects) {
    if (!AN_EXPECT.test(expect)) throw misuse('extend', 'there is no expect to extend. Call register(expect) first.');
    install(expect, factories, alsoHolding);
  }
}
