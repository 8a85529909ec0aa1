// Adds the native forms to a runner's `expect`. The setup entries load all their code at once, and none of it lazily:
// Jest 30 refuses a `require` after one of several concurrent tests has ended, and an ES module cannot be loaded in the
// middle of an assertion.
import { optionsOf, required, requirement } from '../engine/authoring/arguments.ts';
import { asFactory } from '../engine/authoring/define-matcher.ts';
import { SNAPSHOT_SERIALIZER } from '../engine/runners/matcher-object.ts';
import { not } from '../matchers/logic/not.ts';
import { misuse } from '../protocol/errors.ts';
import { sharedAs } from '../values/intrinsics.ts';
import { type Bag, isObjectOrFunction, isPlainObject } from '../values/objects.ts';
import { type Factory, nativeForm, specFrom } from './native-form.ts';
import type { NativeName } from './native-signatures.ts';
import { NATIVE_TABLE } from './native-table.ts';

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

/** These forms came after release 0.2.0. If the user already has a matcher of such a name, it is not replaced. */
const LATER_NAMES: readonly NativeName[] = ['toFailWith'];

const FACTORIES = requirement<Factories>(
  'an object of names and matcher factories, not called, such as { toBeMultipleOf: multipleOf }',
  (value) => isPlainObject(value) && Object.values(value).every((factory) => typeof factory === 'function'),
);

/**
 * Holds each `expect` that has the forms. It is shared, since a setup entry and a test may load two copies of an
 * adapter.
 */
const registered = sharedAs('expects', () => new Set<Expect & Bag>());

/** Returns the `expect` that was registered first, by the setup entry or by the user. */
export function registeredExpect(): unknown {
  return registered.values().next().value;
}

export function define(holder: unknown, name: string, value: unknown): void {
  if (isObjectOrFunction(holder))
    Object.defineProperty(holder, name, { value, configurable: true, enumerable: true, writable: true });
}

/** Puts the asymmetric forms of one matcher where a host needs them, beyond `expect` and `expect.not`. */
export type Placement = (name: string, plain: Factory, negated: Factory) => void;

/** Returns the `expect` that has the forms: Playwright's `extend` makes a new one. */
function install(expect: Expect & Bag, factories: Factories, placeAlso: Placement | undefined): Expect & Bag {
  const named = Object.entries(factories);
  const made = expect.extend(
    Object.fromEntries(named.map(([name, factory]) => [name, nativeForm(name, factory, true)])) as never,
  );
  const extended = typeof made === 'function' && AN_EXPECT.test(made) ? made : expect;
  // The asymmetric forms that `extend` has made drop the explanation, so the matchers themselves replace them.
  for (const [name, factory] of named) {
    const plain = asFactory(`expect.${name}`, (...args: never[]) => {
      const matcher = factory(...args);
      specFrom(name, matcher);
      return matcher;
    });
    const negated = asFactory(`expect.not.${name}`, (...args: never[]) => not(plain(...args)));
    for (const holder of extended === expect ? [expect] : [expect, extended]) {
      define(holder, name, plain);
      define(holder.not, name, negated);
    }
    placeAlso?.(name, plain, negated);
  }
  return extended;
}

export function registerOn(given: unknown, options: unknown, placeAlso?: Placement): Expect {
  const expect = required('register', 'expect', given, AN_EXPECT);
  const { only = NAMES as NativeName[] } = optionsOf('register', options, { only: NATIVE_NAMES });
  const names = only.filter((name) => !LATER_NAMES.includes(name) || typeof expect[name] !== 'function');
  const extended = install(
    expect,
    Object.fromEntries(names.map((name) => [name, NATIVE_TABLE[name].factory])),
    placeAlso,
  );
  if (!registered.has(expect) && typeof expect.addSnapshotSerializer === 'function') {
    (expect.addSnapshotSerializer as (serializer: unknown) => void)(SNAPSHOT_SERIALIZER);
  }
  registered.add(expect).add(extended);
  return extended;
}

/** Adds native forms to every `expect` that was registered or, if none was, to the runner's own. */
export function extendOn(given: unknown, findExpect: () => unknown, placeAlso?: Placement): void {
  const factories = required('extend', 'the argument', given, FACTORIES);
  const expects = registered.size > 0 ? [...registered] : [findExpect()];
  for (const expect of expects) {
    if (!AN_EXPECT.test(expect)) throw misuse('extend', 'there is no expect to extend. Call register(expect) first.');
    install(expect, factories, placeAlso);
  }
}
