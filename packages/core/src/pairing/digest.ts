// A number that is the same for equal collections, in whatever order they hold their members.
import { DATE } from '../kinds/date.ts';
import { INSTANCE } from '../kinds/instance.ts';
import { kindOf } from '../kinds/kind-of.ts';
import { rankOf } from '../kinds/rank-of.ts';
import { RECORD } from '../kinds/record.ts';
import { VALUE_OBJECT } from '../kinds/value-object.ts';
import { isMatcher } from '../protocol/matcher.ts';
import { type Projection, UNKNOWN } from '../protocol/projection.ts';
import { jsonPrimitiveOf } from '../values/accessor-reads.ts';
import { stringKeys } from '../values/intrinsics.ts';
import { wasMutated } from '../values/mutations.ts';
import { type Bag, isObject, timeOf } from '../values/objects.ts';

const LEVELS = 3;
const MAX_PARTS_READ = 2000;
const { imul } = Math;

/** Spreads the bits, so that sums of unlike parts rarely meet. */
function mix(number: number): number {
  const mixed = imul(number ^ (number >>> 16), 0x45d9f3b);
  return imul(mixed ^ (mixed >>> 16), 0x45d9f3b);
}

export function hashOfText(text: string, start = 0, end = text.length): number {
  let hash = end - start;
  for (let index = start; index < end; index++) hash = imul(hash ^ text.charCodeAt(index), 16777619);
  return hash;
}

class Digest {
  /** It has met a part that may equal one with another digest. */
  isUnsure = false;
  private partsLeft = MAX_PARTS_READ;

  constructor(
    private readonly isTolerant: boolean,
    private readonly isGuess: boolean,
  ) {}

  of(part: unknown, levels: number): number {
    if (--this.partsLeft < 0 || isMatcher(part)) this.isUnsure = true;
    if (this.isUnsure) return 0;
    if (typeof part === 'string') return hashOfText(part);
    if (typeof part === 'number') return this.isTolerant ? 1 : (part | 0) === part ? part : hashOfText(`${part}`);
    if (!isObject(part)) return typeof part === 'bigint' || typeof part === 'boolean' ? hashOfText(`${part}`) : 2;
    return levels === 0 ? 3 : this.ofObject(part, levels - 1);
  }

  private goesByText(instance: Bag): boolean {
    return this.isGuess && jsonPrimitiveOf(instance) !== undefined;
  }

  private ofObject(object: Bag, levels: number): number {
    const kind = kindOf(object);
    let sum = 0;
    if (kind.members) {
      for (const member of kind.members(object)) {
        sum = (sum + mix(this.of(member, levels) + 1)) | 0;
        if (this.isUnsure) break;
      }
    } else if (
      kind === RECORD ||
      (kind === INSTANCE && !this.isTolerant && !wasMutated(object) && !this.goesByText(object))
    ) {
      for (const key of stringKeys(object)) {
        const part = object[key];
        if (part !== undefined) sum = (sum + mix(hashOfText(key) ^ this.of(part, levels))) | 0;
      }
    } else if (kind === DATE) {
      sum = this.of(timeOf(object), 0);
    } else if (this.isGuess && (kind === VALUE_OBJECT || kind === INSTANCE)) {
      sum = this.isTolerant && rankOf(object) ? 0 : this.of(jsonPrimitiveOf(object), 0);
    } else if (kind.isRecord) {
      this.isUnsure = true;
    }
    return sum;
  }
}

function digestFacet(isTolerant: boolean, isGuess: boolean): Projection {
  return {
    isGuess,
    read(value) {
      const digest = new Digest(isTolerant, isGuess);
      const sum = digest.of(value, LEVELS);
      return digest.isUnsure ? UNKNOWN : sum;
    },
  };
}

/** The second takes an id or a decimal by its text. That is a guess, as one also equals a plain copy of its fields. */
export const DIGESTS = [digestFacet(false, false), digestFacet(false, true)];

/** They leave numbers and dates out. */
export const TOLERANT_DIGESTS = [digestFacet(true, false), digestFacet(true, true)];
