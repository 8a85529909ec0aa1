// Prints a pattern as source code that can be pasted into a test. A report's text will not do, since it cuts long
// values short and describes matchers in words. Each function gives `undefined` for what it cannot print whole.
import { DATE } from '../kinds/date.ts';
import { isPlainRecord, kindOf } from '../kinds/kind-of.ts';
import { REGEXP } from '../kinds/regexp.ts';
import { escapeInvisible, escapeString, isIdentifier } from '../print/text.ts';
import { foreignName, isMatcher, specOf } from '../protocol/matcher.ts';
import { roleOf } from '../protocol/roles.ts';
import { getOwnPropertyDescriptor, is, isArray } from '../values/intrinsics.ts';
import { ownKeys } from '../values/keys.ts';
import { type Bag, classNameOf, isBuiltIn, isObject, isPlainObject, textOf, timeOf } from '../values/objects.ts';

/** Code must fit on one line of a report, so a pattern with more levels or parts than this is not tried. */
const MAX_LEVELS = 5;
const MAX_PARTS = 20;

type Code = string | undefined;

export function callOf(name: string, ...args: readonly Code[]): Code {
  return args.includes(undefined) ? undefined : `${name}(${args.join(', ')})`;
}

export function codeOf(pattern: unknown, levels = MAX_LEVELS): Code {
  if (typeof pattern === 'string') return `"${escapeString(pattern.slice(0, 200))}"`;
  if (typeof pattern === 'bigint') return `${pattern}n`;
  if (typeof pattern === 'function' || typeof pattern === 'symbol') return undefined;
  if (!isObject(pattern)) return is(pattern, -0) ? '-0' : String(pattern);
  if (levels === 0) return undefined;
  if (isMatcher(pattern)) return codeOfMatcher(pattern, levels - 1);
  const kind = kindOf(pattern);
  if (kind === DATE && classNameOf(pattern) === 'Date')
    return callOf('new Date', codeOf(new Date(timeOf(pattern)).toJSON() ?? NaN));
  if (kind === REGEXP) return escapeInvisible(textOf(pattern)) === textOf(pattern) ? textOf(pattern) : undefined;
  const isLiteral = isArray(pattern) || isPlainRecord(pattern) || (isPlainObject(pattern) && kind.isRecord);
  return isLiteral ? codeOfLiteral(pattern, levels - 1) : undefined;
}

function codeOfLiteral(literal: Bag, levels: number): Code {
  const keys = ownKeys(literal);
  if (keys.length > MAX_PARTS || (isArray(literal) && keys.length !== literal.length)) return undefined;
  const parts = keys.map((key) => {
    const field = getOwnPropertyDescriptor(literal, key)!;
    // In a literal, the key `__proto__` would set the prototype.
    const part = field.get || typeof key === 'symbol' || key === '__proto__' ? undefined : codeOf(field.value, levels);
    return part && !isArray(literal) ? `${isIdentifier(key as string) ? (key as string) : codeOf(key)}: ${part}` : part;
  });
  if (parts.includes(undefined)) return undefined;
  return isArray(literal) ? `[${parts.join(', ')}]` : parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}';
}

function codeOfMatcher(matcher: Bag, levels: number): Code {
  const [spec, role] = [specOf(matcher), roleOf(matcher)];
  if (spec) {
    if (role !== 'text' && role !== 'bound' && role !== 'existence') return undefined;
    // A text matcher without options holds an empty object for them.
    const args = spec.args.map((each) => codeOf(each, levels)).filter((code) => role !== 'text' || code !== '{}');
    return callOf(spec.definition.name, ...args);
  }
  const [name, { sample }] = [foreignName(matcher), matcher];
  if (role === 'text') return callOf(`expect.s${name.slice(1)}`, codeOf(sample, levels));
  if (name === 'Any' && isBuiltIn(sample)) return `expect.any(${(sample as () => void).name})`;
  return name === 'Anything' && !isArray(sample) ? 'expect.anything()' : undefined;
}
