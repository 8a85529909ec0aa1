import { withSignature } from '../../engine/authoring/define-matcher.ts';
import { print } from '../../print/value.ts';
import type { Matcher, Unchecked, Yields } from '../../types/matcher.ts';
import type { Output } from '../../types/output.ts';
import type { OptionalPatternFor } from '../../types/pattern.ts';
import { formatMatcher, type Parsed } from './format.ts';

/** The global `URL`, in a project that has its type. */
type WebUrl = typeof globalThis extends { URL: { prototype: infer Url } } ? Url : Unchecked;

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const NEEDS_HOST = /^(?:https?|wss?|ftp):/i;
const HOST_AND_PORT = /^(?:localhost|[^:]*\.[^:]*):\d+(?:[/?#]|$)/i;

/** `new URL` mends much that is no URL, such as spaces and missing slashes, so those are refused first. */
function parseUrl(text: string): Parsed<URL> {
  // eslint-disable-next-line no-control-regex -- a URL has none of them
  const stray = /[\s\\\0-\x1f\x7f]/.exec(text);
  if (stray) return { problem: `it has ${print(stray[0])} at index ${stray.index}` };
  if (!SCHEME.test(text) || HOST_AND_PORT.test(text)) return { problem: 'it has no scheme, such as https://' };
  if (NEEDS_HOST.test(text) && !/^[^:]+:\/\/[^/?#]/.test(text))
    return { problem: 'two slashes and a host must follow its scheme' };
  if (/^[^:]+:$/.test(text)) return { problem: 'nothing follows its scheme' };
  try {
    return { value: new URL(text) };
  } catch {
    return { problem: 'its host or port is not valid' };
  }
}

/**
 * A string that is an absolute URL, and whose `URL` matches. That is the output.
 *
 * @example
 * const link = { next: 'https://example.com/orders?page=2' };
 * expect(link).toMatchFields({ next: aUrl(fields({ pathname: '/orders', searchParams: entries({ page: '2' }) })) });
 */
export const aUrl: <const Given = unknown>(
  pattern?: OptionalPatternFor<WebUrl, Given>,
) => Matcher<string, NoInfer<Yields<Output<WebUrl, Given>, string>>> = withSignature(
  formatMatcher('aUrl', 'a URL', parseUrl),
);
