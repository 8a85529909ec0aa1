// Asks the equality that a class defines for itself, such as `equals`, and checks that its "no" can be trusted.
import { traitsOf } from './classes.ts';
import { type Bag, callMethod, sourceOf } from './objects.ts';

function ask(left: object, key: PropertyKey, right: object): boolean | undefined {
  try {
    const answer = callMethod(left, key, right);
    return typeof answer === 'boolean' ? answer : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whether the equality only compares with `===`. A proxy has the same state and another identity, so such an equality
 * rejects it. The trick fails for code that uses `#private` members, which a proxy lacks.
 */
function testsOnlyIdentity(instance: Bag, key: PropertyKey): boolean {
  const twin = (): object => new Proxy(instance, {});
  const mayTestBrand = sourceOf(instance[key]).includes('#');
  return !mayTestBrand && ask(twin(), key, instance) === false && ask(twin(), key, twin()) === false;
}

/** Returns the key of the equality method if both instances have the same one, and otherwise `undefined`. */
export function sharedEquality(left: Bag, right: Bag): PropertyKey | undefined {
  const { equality } = traitsOf(left);
  return equality !== undefined && left[equality] === right[equality] ? equality : undefined;
}

/**
 * Returns the verdict of the class's own equality, asked in both directions. Returns `undefined` if the method gives no
 * boolean, only tests identity, or finds an instance unequal to itself.
 */
export function askOwnEquality(left: Bag, right: Bag, key: PropertyKey): boolean | undefined {
  const answers = [ask(left, key, right), ask(right, key, left)];
  if (!answers.includes(false)) return answers.includes(undefined) ? undefined : true;
  const isSound = ask(left, key, left) === true && ask(right, key, right) === true && !testsOnlyIdentity(left, key);
  return isSound ? false : undefined;
}
