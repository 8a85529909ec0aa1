import { cannotTell } from '../protocol/context.ts';
import { isIgnored, rulesAt } from '../protocol/rules.ts';
import { dataOf } from '../values/keys.ts';
import { type Bag, hasMethods, isObject, isThenable } from '../values/objects.ts';
import { printNamed } from './instance-print.ts';
import { compareInstances } from './instance.ts';
import type { Kind, Parts } from './kind.ts';

const OF_REQUEST = ['method', 'url', 'headers'];
const OF_RESPONSE = ['status', 'statusText', 'url', 'headers'];
const SETTINGS = [
  ...['type', 'redirected', 'cache', 'credentials', 'destination', 'integrity'],
  ...['keepalive', 'mode', 'redirect', 'referrer', 'referrerPolicy'],
];

/** Recognises a Request or Response of `fetch`, or of a polyfill. */
export function isFetchMessage(value: Bag): boolean {
  return (
    typeof value.arrayBuffer === 'function' &&
    hasMethods(value, 'clone') &&
    isObject(value.headers) &&
    'bodyUsed' in value
  );
}

/** Recognises the response of a client that has read the body already, such as supertest. */
export function isReadResponse(value: Bag): boolean {
  return (
    'req' in value &&
    isObject(dataOf(value, 'req')) &&
    typeof dataOf(value, 'status') === 'number' &&
    isObject(value.headers) &&
    !isThenable(value)
  );
}

/** Returns the keys that are printed. Equality also compares the `SETTINGS`. */
function shownOf(message: Bag): Parts {
  if (!isFetchMessage(message)) return { holder: message, keys: ['status', 'headers', 'body', 'text'] };
  return { holder: message, keys: 'status' in message ? OF_RESPONSE : OF_REQUEST };
}

function partsOf(message: Bag): Parts {
  const { keys } = shownOf(message);
  return {
    holder: message,
    keys: isFetchMessage(message) ? [...keys, ...SETTINGS.filter((key) => key in message)] : keys,
  };
}

const hasBody = ({ body }: Bag): boolean => body !== null && body !== undefined;

/** A request or a response is compared by its public keys, and not by the streams and sockets behind them. */
export const HTTP_MESSAGE: Kind = {
  recognises: (value) => isFetchMessage(value) || isReadResponse(value),
  isRecord: true,
  mayBeBlind: true,

  compare(comparer, value, pattern, rules) {
    if (isFetchMessage(value) !== isFetchMessage(pattern))
      return compareInstances(comparer, value, pattern, rules, true);
    const outcome = comparer.byKeys(partsOf(value), partsOf(pattern), rules);
    if (!outcome.pass || !isFetchMessage(value) || isIgnored(rulesAt(rules, 'body'))) return outcome;
    if (hasBody(value) !== hasBody(pattern)) {
      const message = hasBody(value) ? 'It has a body, and should have none.' : 'It has no body, and should have one.';
      return comparer.at('body', comparer.fail({ received: value.body, expected: pattern.body, message }));
    }
    return hasBody(value)
      ? cannotTell(comparer, 'The bodies cannot be read synchronously. Match `await contentsOf(…)` of each.', pattern)
      : outcome;
  },

  print(value, pen) {
    const keys = shownOf(value).keys.filter((key) => value[key] !== '' && value[key] !== undefined);
    const hasParsedBody = isObject(value.body) && Object.keys(value.body).length > 0;
    const shown = keys.filter((key) => key !== (hasParsedBody ? 'text' : 'body'));
    return printNamed(value, pen, pen.fields({ holder: value, keys: shown, inOrder: true }));
  },

  parts: partsOf,
  isUnread: (value) => isFetchMessage(value) && hasBody(value),
};
