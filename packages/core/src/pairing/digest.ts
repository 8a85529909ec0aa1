// A Set has no key under which to look for a literal, so its literal is a digest: a number that is the same for equal
// collections, in whatever order they hold their members. `new Set([1, { a: 2 }])` and `new Set([{ a: 2 }, 1])` both
// have the sum of the hashes of their members. Unequal collections may share a digest, since the matcher confirms a
// pair.
import { kindOf } from '../kinds/kind-of.ts';
import { toleratesAnything } from '../kinds/tolerance.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { type Projection, UNKNOWN } from '../protocol/projection.ts';
import { EQUAL, isOrderFree, type Rules } from '../protocol/rules.ts';
import { isArray, stringKeys } from '../values/intrinsics.ts';
import { type Bag, isObject } from '../values/objects.ts';
import { project } from './selector.ts';

const LEVELS = 3;
const MAX_PARTS_READ = 2000;
const TOLERANT: Rules = { tolerance: 0, ms: 0 };
const { imul } = Math;

type Traits = Pick<Projection, 'isGuess' | 'isAccessor'>;

/** Spreads the bits, so that the sums of unlike parts rarely meet. */
function mix(number: number): number {
  const mixed = imul(number ^ (number >>> 16), 0x45d9f3b);
  return imul(mixed ^ (mixed >>> 16), 0x45d9f3b);
}

function hashOfText(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = imul(hash ^ text.charCodeAt(index), 16777619);
  return hash;
}

/** Gives `UNKNOWN` for a collection that may equal one with another digest, as one that holds a matcher does. */
function digestOf(collection: Bag, rules: Rules, { isGuess, isAccessor }: Traits): number | typeof UNKNOWN {
  let partsLeft = MAX_PARTS_READ;

  function giveUp(): number {
    partsLeft = -1;
    return 0;
  }

  function hash(part: unknown, levels: number): number {
    if (--partsLeft < 0 || part === UNKNOWN || isMatcher(part)) return giveUp();
    if (typeof part === 'string') return hashOfText(part);
    if (typeof part === 'number') return rules === TOLERANT ? 1 : (part | 0) === part ? part : hashOfText(`${part}`);
    if (!isObject(part)) return typeof part === 'bigint' || typeof part === 'boolean' ? hashOfText(`${part}`) : 2;
    return levels === 0 ? 3 : hashObject(part, levels - 1);
  }

  function hashObject(object: Bag, levels: number): number {
    const kind = kindOf(object);
    let sum = 0;
    for (const member of kind.members?.(object) ?? []) {
      sum = (sum + mix(hash(member, levels) + 1)) | 0;
      if (partsLeft < 0) break;
    }
    if (kind.members || !(kind.isRecord || kind.isWhole)) return sum;
    let keys = 0;
    for (const step of kind.indexBy?.(object, rules) ?? []) {
      if (typeof step === 'string') {
        const part = object[step];
        if (part !== undefined) sum = (sum + mix(hashOfText(step) ^ hash(part, levels))) | 0;
        keys++;
      } else if (typeof step === 'object' && (kind.isWhole || (step.isAccessor ? isAccessor : isGuess))) {
        sum = (sum + mix(hash(project(step, object), levels))) | 0;
      }
    }
    // A decimal equals another by its text, and a plain copy by its fields. No one hash serves for both.
    return kind.isRecord && !isGuess && keys < stringKeys(object).length ? giveUp() : sum;
  }

  const sum = hash(collection, LEVELS);
  return partsLeft < 0 ? UNKNOWN : sum;
}

/** The first digest goes by fields. The second adds the text of value objects, and the third what getters give. */
function digestsUnder(rules: Rules): Projection[] {
  const levels: Traits[] = [{}, { isGuess: true }, { isGuess: true, isAccessor: true }];
  return levels.map((traits) => ({ ...traits, read: (value) => digestOf(value, rules, traits) }));
}

const EXACT_DIGESTS = digestsUnder(EQUAL);
/** These leave numbers and dates out. */
const TOLERANT_DIGESTS = digestsUnder(TOLERANT);

/** The digests of a collection, or `undefined` if its positions say more, or if the rules may ignore a part of it. */
export function digestsFor(collection: Bag, rules: Rules): readonly Projection[] | undefined {
  if (rules.ignore !== undefined || (isArray(collection) && !isOrderFree(rules))) return undefined;
  return toleratesAnything(rules) ? TOLERANT_DIGESTS : EXACT_DIGESTS;
}
