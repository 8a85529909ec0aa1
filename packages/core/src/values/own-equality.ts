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

/** A proxy is another object with all the same state, unless that state is private: then reading it throws. */
function testsOnlyIdentity(instance: Bag, key: PropertyKey): boolean {
  const twin = (): object => new Proxy(instance, {});
  const mayTestBrand = sourceOf(instance[key]).includes('#');
  return !mayTestBrand && ask(twin(), key, instance) === false && ask(twin(), key, twin()) === false;
}

/** The key of the equality that two instances have from one class. */
export function sharedEquality(left: Bag, right: Bag): PropertyKey | undefined {
  const { equality } = traitsOf(left);
  return equality !== undefined && left[equality] === right[equality] ? equality : undefined;
}

/** What their class's own equality says of two instances. Nothing if it tests identity, or fails one against itself. */
export function askOwnEquality(left: Bag, right: Bag, key: PropertyKey): boolean | undefined {
  const answers = [ask(left, key, right), ask(right, key, left)];
  if (!answers.includes(false)) return answers.includes(undefined) ? undefined : true;
  const isSound = ask(left, key, left) === true && ask(right, key, right) === true && !testsOnlyIdentity(left, key);
  return isSound ? false : undefined;
}
