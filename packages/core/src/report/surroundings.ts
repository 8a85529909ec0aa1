// Shows the context that helps to place a mismatch: the row that holds a wrong field, the neighbours of a wrong
// element, the body beside a wrong status, or where an error was thrown. No getter runs on the way to them.
import { elementsRead } from '../kinds/iterable.ts';
import { isCollection, isError, kindOf } from '../kinds/kind-of.ts';
import { clip } from '../print/text.ts';
import { printThrown, thrownAt } from '../print/thrown.ts';
import { print } from '../print/value.ts';
import type { Finding } from '../protocol/outcome.ts';
import { isArray, stringKeys } from '../values/intrinsics.ts';
import { dataOf } from '../values/keys.ts';
import { callsOf } from '../values/mocks.ts';
import { type Bag, isObject } from '../values/objects.ts';
import { type CallStep, type ResolvedStep, resolvePath } from '../values/paths.ts';
import { columnsOf, fold } from './columns.ts';
import type { Entry, Position } from './entries.ts';
import { matchingKeys, printRow } from './rows.ts';
import { marked } from './styles.ts';

const MAX_BODY = 400;

/** Makes the step from a function to what it threw. The step carries that value, since no key leads to it. */
export function thrownStep(thrown: unknown): CallStep {
  const step = { key: 'thrown', text: () => '/* thrown */', thrown };
  return step;
}

function partAt(holder: unknown, step: ResolvedStep): unknown {
  if (typeof step === 'object') return 'thrown' in step ? step.thrown : undefined;
  if (typeof holder === 'function' && step === 'calls') return callsOf(holder);
  if (!isObject(holder)) return undefined;
  return dataOf((typeof step === 'number' && elementsRead(holder)) || holder, step);
}

/** Returns the text of the greatest count, from `most` down to 1, that fits in `columns`, or `undefined`. */
function longestFitting(most: number, columns: number, write: (count: number) => string): string | undefined {
  for (let count = most; count >= 1; count--) if (columnsOf(write(count)) <= columns) return write(count);
  return undefined;
}

function printNeighbours(list: readonly unknown[], index: number, columns: number): string | undefined {
  return longestFitting(3, columns, (reach) => {
    const [from, to] = [Math.max(Math.min(index, list.length) - reach, 0), Math.min(index + reach + 1, list.length)];
    const shown = Array.from({ length: to - from }, (_, offset) => print(dataOf(list, from + offset), 40, 1));
    return `[${[...(from > 0 ? ['…'] : []), ...shown, ...(to < list.length ? ['…'] : [])].join(', ')}]`;
  });
}

function inLine(text: string | undefined): string[] | undefined {
  return text === undefined ? undefined : [marked.dim(`In: ${text}`)];
}

/** Whether the step at `index` leads to an argument of a mock's only call, which needs nothing to tell it from others. */
function isOfOnlyCall(index: number, steps: readonly ResolvedStep[], values: readonly unknown[]): boolean {
  return steps[index - 2] === 'calls' && (values[index - 1] as unknown[] | undefined)?.length === 1;
}

/** A client that could not parse the body leaves it empty, and has its text. */
function bodyOf(response: Bag): unknown {
  const { holder, keys } = kindOf(response).parts?.(response) ?? { holder: response, keys: [] };
  if (!keys.includes('headers') || !keys.includes('body')) return undefined;
  const { body } = holder;
  return keys.includes('text') && isObject(body) && stringKeys(body).length === 0 ? holder.text || undefined : body;
}

/** Writes the context lines for the entries of one report, and shows each object only once. */
export class Surroundings {
  private readonly shown = new Set<unknown>();

  constructor(private readonly root: unknown) {}

  /** `isClosest` says that the entry shows how the closest element differs, so the reader must be told which that is. */
  linesFor(entry: Entry, columns: number, isClosest = false): string[] {
    try {
      const steps = resolvePath(entry.steps);
      const values = [this.root];
      for (const step of steps) values.push(partAt(values.at(-1), step));
      const finding = 'finding' in entry ? entry.finding : undefined;
      const own = finding && [
        ...(this.ofError(finding, steps, values, columns) ?? []),
        ...(this.ofResponse(steps, values, columns) ??
          this.ofCollection(finding, columns) ??
          this.ofElement(finding, entry, steps, values, columns) ??
          []),
      ];
      const row = isClosest ? entry.rows?.[0] : undefined;
      const isRowWanted = row && !isOfOnlyCall(row.depth - 1, steps, values) && matchingKeys(row).length > 0;
      const ofRow = isRowWanted && this.isNew(row.value) ? printRow(row.value, undefined, columns - 4, row) : undefined;
      return [...(own ?? []), ...(inLine(ofRow) ?? [])];
    } catch {
      // A proxy or a getter has thrown, and the entry stands without its surroundings.
      return [];
    }
  }

  private isNew(value: unknown): boolean {
    return this.shown.size < this.shown.add(value).size;
  }

  private ofError(
    finding: Finding,
    steps: readonly ResolvedStep[],
    values: readonly unknown[],
    columns: number,
  ): string[] | undefined {
    const error = values[steps.map((step) => typeof step === 'object' && 'thrown' in step).lastIndexOf(true) + 1];
    if (!isError(error) || !this.isNew(error)) return undefined;
    const isPrinted = finding.received === error || steps.at(-1) === 'message';
    return [...(isPrinted ? [] : [`In: ${clip(`[${printThrown(error)}]`, columns - 4)}`]), ...thrownAt(error)].map(
      marked.dim,
    );
  }

  private ofResponse(
    steps: readonly ResolvedStep[],
    values: readonly unknown[],
    columns: number,
  ): string[] | undefined {
    const response = values.at(-2);
    const isStatus = steps.at(-1) === 'status' || steps.at(-1) === 'statusCode';
    const body = isStatus && isObject(response) ? bodyOf(response) : undefined;
    if (body === undefined || !this.isNew(response)) return undefined;
    return fold(`Body: ${clip(print(body, MAX_BODY), 2 * MAX_BODY)}`, columns);
  }

  /** Shows the collection where a sentence such as "No element matches 5" has replaced the Received line. */
  private ofCollection({ message, nested, remarks, kind, received }: Finding, columns: number): string[] | undefined {
    if (message === undefined || nested || kind === 'unexpected' || !isCollection(received)) return undefined;
    // A finding with remarks has chosen for itself what to show.
    return this.isNew(received) && !remarks ? fold(`Received: ${marked.received(print(received))}`, columns) : [];
  }

  private ofElement(
    finding: Finding,
    { rows, steps: path }: Position,
    steps: readonly ResolvedStep[],
    values: readonly unknown[],
    columns: number,
  ): string[] | undefined {
    const depth = steps.map((step) => typeof step).lastIndexOf('number');
    const [list, row, key] = [values[depth], values[depth + 1], steps[depth + 1]];
    if (finding.nested || isOfOnlyCall(depth, steps, values)) return undefined;
    // No key leads to a row of a Set or of a JSON text, but the fault knows it.
    const record = rows?.at(-1);
    const keyOfRecord = record && path[record.depth];
    if (record && typeof keyOfRecord === 'string' && !path.slice(record.depth).some((step) => typeof step === 'number'))
      return inLine(this.isNew(record.value) ? printRow(record.value, keyOfRecord, columns - 4, record) : undefined);
    if (!isArray(list)) return undefined;
    const isShifted = finding.kind === 'missing' || finding.kind === 'unexpected';
    // A list inside a list is a row too, such as the name and the value of a header.
    const isCell = typeof steps[depth - 1] === 'number' && steps[depth - 2] !== 'calls';
    const hasTellingNeighbours = (isShifted || isCell) && !isObject(row);
    let text: string | undefined;
    if (typeof key === 'string' && isObject(row)) text = this.isNew(row) ? printRow(row, key, columns - 4) : undefined;
    else if (key === undefined && hasTellingNeighbours && list.length > 1 && !finding.data && this.isNew(list))
      text = printNeighbours(list, steps[depth] as number, columns - 4);
    return inLine(text);
  }
}
