import { somePatterns } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { checkMissingKey } from '../../engine/equality/blind-spots.ts';
import { printPath } from '../../print/path.ts';
import { DEFAULT_WIDTH, joinWithin } from '../../print/text.ts';
import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { misuse } from '../../protocol/errors.ts';
import { alwaysChecks, partAt, safeOnPlainData } from '../../protocol/hints.ts';
import { isAsymmetric } from '../../protocol/matcher.ts';
import { atPath, type Outcome } from '../../protocol/outcome.ts';
import { projectionOf, projectionsByName, type Step, UNKNOWN } from '../../protocol/projection.ts';
import { inRole } from '../../protocol/roles.ts';
import { nearKey } from '../../report/explain-keys.ts';
import type { Matcher, Unchecked } from '../../types/matcher.ts';
import type { PropertySpec } from '../../types/paths.ts';
import { isArray } from '../../values/intrinsics.ts';
import { hasKey, MISSING, ownKeys, readKey } from '../../values/keys.ts';
import { type Bag, isObjectOrFunction, isPlainObject } from '../../values/objects.ts';
import { parsePath } from '../../values/paths.ts';
import { AN_OBJECT } from '../needs.ts';
import { anything } from '../values/anything.ts';

/** A pattern for the part at a path. Without a path, the pattern is for the value itself. */
interface PathPattern {
  readonly path?: PropertyKey;
  readonly keys: readonly PropertyKey[];
  readonly pattern: unknown;
}

function patternAt(path: PropertyKey, pattern: unknown): PathPattern {
  // Text that is no path can still be a key.
  return { path, keys: (typeof path === 'string' ? parsePath(path) : undefined) ?? [path], pattern };
}

function pathPatternsOf(spec: unknown): PathPattern[] {
  if (isAsymmetric(spec)) return [{ keys: [], pattern: spec }];
  if (isArray(spec) && spec.every((path) => ['string', 'number', 'symbol'].includes(typeof path))) {
    return spec.map((path) => patternAt(path as PropertyKey, anything()));
  }
  if (isPlainObject(spec)) return ownKeys(spec).map((path) => patternAt(path, spec[path]));
  throw misuse(
    'properties',
    `a spec is ${print(spec)}. Pass a record of paths and patterns, an array of paths, or a matcher.`,
  );
}

/** An object that has the whole path as a key is matched at that key, so the index must not follow the path in it. */
const withoutKey = projectionsByName((path) =>
  projectionOf((root) => (isObjectOrFunction(root) && hasKey(root, path) ? UNKNOWN : root)),
);

function stepsOf({ path, keys }: PathPattern): readonly Step[] {
  return typeof path === 'string' && String(keys[0]) !== path ? [withoutKey(path), ...keys] : keys;
}

const partsOf = (wanted: PathPattern[]): object[] => wanted.map((each) => partAt(stepsOf(each), each.pattern));

function checkPathPattern(
  context: MatchContext,
  root: object,
  { path, keys: parsedKeys, pattern }: PathPattern,
  isListed: (key: unknown) => boolean,
): Outcome {
  const keys = path !== undefined && String(parsedKeys[0]) !== String(path) && hasKey(root, path) ? [path] : parsedKeys;
  const under = (depth: number, outcome: Outcome): Outcome => atPath(keys.slice(0, depth), outcome);
  let holder: unknown = root;
  for (const [depth, key] of keys.entries()) {
    const parent = holder;
    const holderPath = (): string => printPath(keys.slice(0, depth)).replace(/^\./, '');
    if (parent === null || parent === undefined)
      return under(
        keys.length,
        context.checkMissing(pattern, () => `${holderPath()} is ${print(parent)}`),
      );
    try {
      holder = readKey(Object(parent) as object, key);
    } catch (error) {
      return under(depth + 1, context.threw(error, pattern));
    }
    if (holder === MISSING) {
      const note = (): string => whyMissing(parent, keys, depth, holderPath());
      const site = { written: pattern, found: Object(parent) as Bag, key, rest: keys.slice(depth + 1), isListed };
      const outcome = checkMissingKey(context, site, note);
      return under(outcome.errored ? depth + 1 : keys.length, outcome);
    }
  }
  return under(keys.length, context.check(holder, pattern));
}

function whyMissing(holder: unknown, keys: readonly PropertyKey[], depth: number, holderPath: string): string {
  const key = keys[depth]!;
  if (typeof holder !== 'object' && typeof holder !== 'function') return `${holderPath} is ${print(holder)}`;
  if (isArray(holder) && typeof key === 'number')
    return `${holderPath || 'the array'} has a length of ${holder.length}`;
  const suggestion = nearKey(key, holder as object)();
  if (depth === keys.length - 1) return suggestion;
  return `there is no ${printPath(keys.slice(0, depth + 1)).replace(/^\./, '')}${suggestion && `; ${suggestion}`}`;
}

function describePathPattern({ path, pattern }: PathPattern): string {
  return path === undefined ? print(pattern) : `${print(path)}: ${print(pattern)}`;
}

/**
 * An object for which each spec holds. A spec is a record of paths and patterns, a list of paths that must exist,
 * or a matcher such as `property(…)`.
 *
 * A key that exists literally, such as `'app.js'`, wins over reading it as a path. `a["b.c"]` quotes one.
 *
 * @example
 * const order = { id: 7, lines: [{ sku: 'TEA-1' }] };
 * expect(order).toMatchPattern(properties({ 'lines[0].sku': startsWith('TEA-') }, ['id']));
 */
export const properties: <
  Value = Unchecked,
  const Given = unknown,
  Path extends PropertyKey = never,
  Listed extends string = never,
>(
  ...specs: PropertySpec<Value, Given, Path, Listed>[]
) => Matcher<object, unknown, Value> = withSignature(
  defineMatcher({
    name: 'properties',
    ...inRole('paths'),
    implies: partsOf,
    ...alwaysChecks(partsOf),
    ...safeOnPlainData((wanted: PathPattern[]) => wanted.map(({ pattern }) => pattern)),
    needs: AN_OBJECT,
    prepare: (...given: unknown[]): [PathPattern[]] => [
      somePatterns('properties')(...given)[0].flatMap(pathPatternsOf),
    ],
    describe: (wanted) =>
      `an object with { ${joinWithin(wanted.length, (index) => describePathPattern(wanted[index]!), DEFAULT_WIDTH)} }`,
    match(value: object, wanted) {
      const outcomes: Outcome[] = [];
      const isListed = (key: unknown): boolean => wanted.some(({ keys }) => keys.includes(key as PropertyKey));
      for (const each of wanted) {
        const outcome = checkPathPattern(this, value, each, isListed);
        if (!outcome.pass && !this.thorough) return outcome;
        outcomes.push(outcome);
      }
      return this.all(outcomes);
    },
  }),
);
