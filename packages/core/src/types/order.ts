/** A number of decimal.js, big.js, bignumber.js or the like: it has a comparison, and prints as a number. */
export type DecimalLike = (
  { cmp: unknown } | { comparedTo: unknown } | { compareTo: unknown } | { compare: unknown }
) & {
  toString(): string;
};

/** A date of Luxon, Day.js, Moment or the like, or an exact time of Temporal. */
export type DateLike = { toDate(): Date } | { toJSDate(): Date } | { readonly epochNanoseconds: bigint };

/** A Temporal value without a zone, or a duration. */
export type TemporalLike = { readonly [Symbol.toStringTag]: `Temporal.${string}` };

export type Orderable = number | bigint | Date | string | DecimalLike | DateLike | TemporalLike;

/** What can be compared with a bound of this type. */
export type Comparable<Bound> = Bound extends string
  ? string
  : Bound extends Date | DateLike
    ? Date | DateLike
    : Bound extends TemporalLike
      ? NoInfer<Bound>
      : number | bigint | DecimalLike;

/** What a comparison narrows an unknown value to: the plain type of its bound. */
export type ProvenBy<Bound> = Bound extends number | bigint
  ? number | bigint
  : Bound extends string
    ? string
    : Bound extends Date
      ? Date
      : Comparable<Bound>;
