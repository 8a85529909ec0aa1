import { A_BOOLEAN, optionalPattern, optionsOf } from '../../engine/authoring/arguments.ts';
import { defineMatcher, withSignature } from '../../engine/authoring/define-matcher.ts';
import { notAwaited } from '../../engine/equality/blind-spots.ts';
import { BINARY } from '../../kinds/binary.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { alwaysChecks, partAt } from '../../protocol/hints.ts';
import type { FailureDetails } from '../../protocol/outcome.ts';
import { projectionOf } from '../../protocol/projection.ts';
import { inRole } from '../../protocol/roles.ts';
import type { Matcher, Yields } from '../../types/matcher.ts';
import type { Output } from '../../types/output.ts';
import { bytesOf, decodeText, UNKNOWN_ENCODING, withoutByteOrderMark } from '../../values/bytes.ts';
import { type Bag, isThenable } from '../../values/objects.ts';
import { describeOptional, handOn } from './hand-on.ts';
import { withBigInts } from './json-bigints.ts';
import { describeJsonError } from './json-position.ts';

export interface JsonOptions {
  /** An integer beyond 2^53 becomes an exact bigint. */
  readonly bigints?: boolean;
}

function parseJson(value: unknown, bigints: boolean): { readonly value: unknown } | FailureDetails {
  if (typeof value !== 'string' && !hasKind(value, BINARY)) return { note: 'neither text nor bytes' };
  const text = typeof value === 'string' ? withoutByteOrderMark(value) : decodeText(bytesOf(value as object));
  if (text === undefined) return { note: UNKNOWN_ENCODING };
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return { received: text, note: () => describeJsonError(text) };
  }
  return { value: bigints ? withBigInts(parsed, text) : parsed };
}

const PARSED = projectionOf((value) => (parseJson(value, false) as Bag).value);
const PARSED_WITH_BIGINTS = projectionOf((value) => (parseJson(value, true) as Bag).value);

const inParsed = (bigints: boolean, pattern?: unknown): object[] => [
  partAt([bigints ? PARSED_WITH_BIGINTS : PARSED], pattern),
];

const describeJson = describeOptional('valid JSON', 'JSON of');

/**
 * JSON whose parsed value matches, as text or as UTF-8 or UTF-16 bytes, with or without a byte-order mark.
 * Invalid JSON is a mismatch that gives the position. The output is the parsed value.
 * With `bigints`, an integer beyond 2^53 becomes an exact bigint.
 *
 * @example
 * expect({ body: '{"id": 7, "tags": []}' }).toMatchFields({ body: json(fields({ id: 7 })) });
 */
export const json: <const Given = unknown>(
  pattern?: Given,
  options?: JsonOptions,
) => Matcher<string | ArrayBufferLike | ArrayBufferView, NoInfer<Yields<Output<unknown, Given>>>> = withSignature(
  defineMatcher({
    name: 'json',
    ...inRole('json'),
    implies: inParsed,
    ...alwaysChecks(inParsed),
    prepare(...given: unknown[]): [bigints: boolean, ...pattern: unknown[]] {
      if (given.length !== 2) return [false, ...optionalPattern('json')(...given)];
      const { bigints = false } = optionsOf('json', given[1], { bigints: A_BOOLEAN });
      // JSON cannot hold `undefined`, so `json(undefined, options)` means that there is no pattern.
      return given[0] === undefined ? [bigints] : [bigints, ...optionalPattern('json')(given[0])];
    },
    describe: (bigints, ...given) => describeJson(...given) + (bigints ? ' (with bigints)' : ''),
    unwraps: () => true,
    match(value: unknown, bigints, ...given) {
      if (isThenable(value)) return notAwaited(this);
      const parsed = parseJson(value, bigints);
      return 'value' in parsed ? handOn(this, parsed.value, given) : this.fail(parsed);
    },
  }),
);
