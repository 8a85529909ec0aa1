// Does decimal arithmetic without rounding, for the values of decimal libraries and for bigints.

/** Stands for the number `digits` × 10 ^ `exponent`. */
export interface Exact {
  readonly digits: bigint;
  readonly exponent: number;
}

const DECIMAL = /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

/** `minus` caps the gap between two exponents here, or `1e999999999 - 1` would need a billion digits. */
const MAX_GAP = 2000;

/** Returns `undefined` for "NaN", "Infinity" and any other text that is no decimal number. */
export function parseExact(text: string): Exact | undefined {
  const [, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  return whole === undefined
    ? undefined
    : { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

export function minus(left: Exact, right: Exact): Exact {
  const [high, low] = left.exponent > right.exponent ? [left, right] : [right, left];
  const gap = high.digits === 0n ? 0 : Math.min(high.exponent - low.exponent, MAX_GAP + String(low.digits).length);
  const scaled = high.digits * 10n ** BigInt(gap);
  return {
    digits: high === left ? scaled - low.digits : low.digits - scaled,
    exponent: high.digits === 0n ? low.exponent : high.exponent - gap,
  };
}

export function times(left: Exact, right: Exact): Exact {
  return { digits: left.digits * right.digits, exponent: left.exponent + right.exponent };
}

export function magnitude({ digits, exponent }: Exact): Exact {
  return { digits: digits < 0n ? -digits : digits, exponent };
}

export function compareExact(left: Exact, right: Exact): number {
  const { digits } = minus(left, right);
  return digits < 0n ? -1 : digits > 0n ? 1 : 0;
}
