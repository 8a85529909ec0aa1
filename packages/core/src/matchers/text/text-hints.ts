// How the index finds the strings that a text matcher may accept.
import { hashOfText } from '../../pairing/digest.ts';
import { type Projection, projectionOf, NOTHING, type Part, UNKNOWN } from '../../protocol/projection.ts';
import type { Interval } from '../../values/order.ts';

const PIECE_LENGTH = 8;
const MAX_SEARCHED = 10_000;
const MAX_END = 256;

export function textFacet(read: (text: string) => unknown, traits?: Omit<Projection, 'read'>): Projection {
  return projectionOf((value) => (typeof value === 'string' ? read(value) : NOTHING), traits);
}

export function intervalStartingWith(text: string): Interval {
  const next = text.charCodeAt(text.length - 1) + 1;
  return next <= 0xffff
    ? { low: text, high: text.slice(0, -1) + String.fromCharCode(next), excludesHigh: true }
    : { low: text };
}

export function endBackwards(text: string): string {
  return text.slice(-MAX_END).split('').reverse().join('');
}

export const END_BACKWARDS = textFacet(endBackwards);

function piecesOf(text: string, length: number): number[] | typeof UNKNOWN {
  if (text.length > MAX_SEARCHED) return UNKNOWN;
  const pieces: number[] = [];
  for (let end = length; end <= text.length; end++) pieces.push(hashOfText(text, end - length, end));
  return pieces;
}

/** For each length, all the pieces of a string that are so long. */
const PIECES = Array.from({ length: PIECE_LENGTH + 1 }, (_, length) =>
  textFacet((text) => piecesOf(text, length), { isMany: true, isCostly: true }),
);

/** A string that includes the text has each piece of it. */
export function partsIncluding(text: string): Part[] {
  const length = Math.min(text.length, PIECE_LENGTH);
  const parts: Part[] = [];
  for (let next = 0; next < Math.min(text.length, MAX_SEARCHED); next += length) {
    const start = Math.min(next, text.length - length);
    parts.push([[PIECES[length]!], hashOfText(text, start, start + length)]);
  }
  return parts;
}
