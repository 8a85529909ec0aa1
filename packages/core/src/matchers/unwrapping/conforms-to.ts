import { atMost, required, requirement } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { hasKind, isMap } from '../../kinds/kind-of.ts';
import type { AnyMap } from '../../kinds/kind.ts';
import { SET } from '../../kinds/set.ts';
import { entryStep } from '../../print/path.ts';
import { print } from '../../print/value.ts';
import type { MatchContext } from '../../protocol/context.ts';
import { refusePromise } from '../../protocol/errors.ts';
import { atPath, type Outcome } from '../../protocol/outcome.ts';
import type { Matcher, Yields } from '../../types/matcher.ts';
import { MISSING, readKey } from '../../values/keys.ts';
import { isObject, isObjectOrFunction } from '../../values/objects.ts';
import type { PathStep } from '../../values/paths.ts';

/** The part of Standard Schema, version 1, that is used here. */
interface StandardSchema<Input = unknown, Parsed = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Parsed } | undefined;
  };
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[];
}

const A_SCHEMA = requirement<StandardSchema>(
  'a Standard Schema, such as one of Zod or Valibot',
  (value) =>
    isObjectOrFunction(value) && isObject(value['~standard']) && typeof value['~standard'].validate === 'function',
);

// Zod runs a schema again asynchronously if it throws, so the promise may hold nothing but that throw.
const SCHEMA_REMEDY =
  'Either it is asynchronous, or one of its transforms or refinements threw. Await its own parse, and match the result.';

/** Turns an issue of the schema into a mismatch at its path, with the value that is found there. */
function issueAt(context: MatchContext, root: unknown, issue: Issue): Outcome {
  let found = root;
  let isKnown = true;
  const steps: PathStep[] = [];
  for (const segment of issue.path ?? []) {
    const key = isObject(segment) ? segment.key : segment;
    const holder = found;
    // Libraries name a member of a Set by its index, by a null key or not at all, so the path ends at the Set.
    if (hasKind(holder, SET)) break;
    if (isMap(holder) || typeof key === 'object') {
      isKnown &&= isMap(holder) && holder.has(key);
      found = isKnown ? (holder as AnyMap).get(key) : MISSING;
      steps.push(entryStep(key));
    } else {
      // A schema that transforms reports paths into a value that we never see.
      isKnown &&= isObjectOrFunction(holder);
      found = isKnown ? readKey(holder as object, key as PropertyKey) : MISSING;
      steps.push(key as PropertyKey);
    }
  }
  const isMissing = found === MISSING;
  const failure = context.fail({
    kind: isMissing && isKnown ? 'missing' : 'mismatch',
    received: isMissing ? undefined : found,
    message: issue.message,
    remarks: isKnown ? [() => `Received: ${isMissing ? 'missing' : print(found)}`] : [],
    data: issue,
  });
  return atPath(steps, failure);
}

/**
 * A value that a Standard Schema accepts, such as one of Zod or Valibot. Its issues become mismatches at their paths,
 * and the output is what the schema puts out.
 *
 * @example
 * import { z } from 'zod';
 *
 * expect({ email: 'ada@example.com' }).toMatchFields({ email: conformsTo(z.email()) });
 */
export const conformsTo: <Input, Parsed>(
  schema: StandardSchema<Input, Parsed>,
) => Matcher<unknown, NoInfer<Yields<Parsed, Input>>> = withSignature(
  defineMatcher({
    name: 'conformsTo',
    prepare(...given: unknown[]): [StandardSchema] {
      atMost('conformsTo', 1, given);
      return [required('conformsTo', 'the schema', given[0], A_SCHEMA)];
    },
    describe: (schema) => `a value that conforms to the ${schema['~standard'].vendor} schema`,
    unwraps: () => true,
    match(value: unknown, schema) {
      const result = schema['~standard'].validate(value) as { value?: unknown; issues?: readonly Issue[] };
      refusePromise('conformsTo', 'the schema', result, SCHEMA_REMEDY);
      if (!result.issues) return this.produce(result.value);
      if (result.issues.length === 0 || !this.explaining) return this.fail();
      return this.all(Array.from(result.issues, (issue) => issueAt(this, value, issue)));
    },
  }),
);
