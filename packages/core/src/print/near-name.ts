import { quote } from './text.ts';

const MAX_COMPARED_LENGTH = 60;
const MAX_CANDIDATES = 5000;

/** Counts the edits from one text to the other, where swapping two neighbours is one edit. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const isSwap = row > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        last[column]! + 1,
        current[column - 1]! + 1,
        last[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? beforeLast[column - 2]! + 1 : Infinity,
      );
    }
    [beforeLast, last] = [last, current];
  }
  return last[b.length]!;
}

function simplify(name: string): string {
  return name
    .slice(0, MAX_COMPARED_LENGTH)
    .toLowerCase()
    .replace(/[-_\s]/g, '');
}

/** Returns how far apart two names are, or `Infinity` if one is unlikely to be a typo for the other. */
export function nameDistance(wanted: string, candidate: string): number {
  const [a, b] = [simplify(wanted), simplify(candidate)];
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  const allowed = Math.floor(longer.length / 3);
  const distance = longer.length - shorter.length > allowed ? Infinity : editDistance(a, b);
  if (distance <= allowed) return distance;
  const isPart = shorter.length >= 2 && (longer.startsWith(shorter) || longer.endsWith(shorter));
  return isPart ? longer.length : Infinity;
}

/** Returns a question such as `did you mean "zipCode"?`, or an empty string if no name is near. */
export function suggestName(wanted: unknown, candidates: readonly unknown[]): string {
  if (typeof wanted !== 'string') return '';
  let [best, bestDistance] = ['', Infinity];
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    if (typeof candidate !== 'string' || candidate === wanted) continue;
    const distance = nameDistance(wanted, candidate);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return bestDistance === Infinity ? '' : `did you mean ${quote(best)}?`;
}
