import { NativeMap } from '../values/intrinsics.ts';

const NO = 1;
const YES = 2;

/**
 * Remembers which pairs were tried, in memory that grows with the tries and not with patterns × elements:
 * a row starts as one slot, becomes a Map, and turns into two bits a column only once that is smaller.
 */
export class EdgeMemo {
  private readonly firstColumn: number[];
  private readonly firstAnswer: boolean[];
  private readonly rest: (Map<number, boolean> | Uint8Array | undefined)[];

  constructor(
    rows: number,
    private readonly columns: number,
  ) {
    this.firstColumn = new Array<number>(rows).fill(-1);
    this.firstAnswer = new Array<boolean>(rows).fill(false);
    this.rest = new Array<undefined>(rows).fill(undefined);
  }

  get(row: number, column: number): boolean | undefined {
    if (this.firstColumn[row] === column) return this.firstAnswer[row];
    const rest = this.rest[row];
    if (rest === undefined || rest instanceof NativeMap) return rest?.get(column);
    const bits = (rest[column >> 2]! >> ((column & 3) * 2)) & 3;
    return bits === 0 ? undefined : bits === YES;
  }

  set(row: number, column: number, answer: boolean): void {
    if (this.firstColumn[row] === -1) {
      this.firstColumn[row] = column;
      this.firstAnswer[row] = answer;
      return;
    }
    const rest = (this.rest[row] ??= new NativeMap<number, boolean>());
    if (!(rest instanceof NativeMap)) {
      rest[column >> 2]! |= (answer ? YES : NO) << ((column & 3) * 2);
    } else if (rest.set(column, answer).size > 8 + this.columns / 128) {
      this.rest[row] = new Uint8Array((this.columns >> 2) + 1);
      for (const [known, knownAnswer] of rest) this.set(row, known, knownAnswer);
    }
  }
}
