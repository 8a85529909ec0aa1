import { clip, DEFAULT_WIDTH } from '../print/text.ts';
import { print, watchPrinters } from '../print/value.ts';
import { MAX_FINDINGS } from '../protocol/errors.ts';
import type { Styles } from '../protocol/formatter.ts';
import type { Fault, Outcome } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { dataOf } from '../values/keys.ts';
import { isObject } from '../values/objects.ts';
import { pathKeys } from '../values/paths.ts';
import { counted } from '../values/text.ts';
import { countOf, failureOf, type Layout, moreLine, renderGroup, runFormatter, type Subject } from './blocks.ts';
import { entriesOf, ROOT } from './entries.ts';
import { groupsOf } from './groups.ts';
import { colourOverhead, marked, paint, PLAIN } from './styles.ts';

/** The room for the entries of a report, at 20 mismatches. With the first and last lines it stays under 10,000. */
const ROOM = 8400;
const DEFAULT_MAX_MISMATCHES = 20;
/** Values get less room before any entry is dropped. */
const WIDTHS = [DEFAULT_WIDTH, 100, 40];
const MAX_CONTEXT = 400;
const MAX_BODY = 800;

/** The call that failed, as its first line shows it. */
export interface Call {
  readonly opening: string;
  /** What stands between the received value and the pattern. */
  readonly middle: string;
  readonly argument: string;
}

function sizeOf(lines: readonly string[]): number {
  return lines.reduce((size, line) => size + line.length + colourOverhead(line) + 1, 0);
}

function cutTo(lines: readonly string[], room: number): readonly string[] {
  if (sizeOf(lines) <= room) return lines;
  const kept: string[] = [];
  for (const line of lines) {
    room -= sizeOf([line]);
    if (room < 0) break;
    kept.push(line);
  }
  return [...kept, `… ${counted(lines.length - kept.length, 'more line')}`];
}

function renderBlocks(fault: Fault, root: string, maxEntries: number, room: number): (readonly string[])[] {
  let blocks: (readonly string[])[] = [];
  let left = 0;
  const groups = groupsOf(fault, maxEntries);
  for (const width of WIDTHS) {
    [blocks, left] = [[], fault.count];
    let [roomLeft, isCut] = [room, false];
    for (const group of groups) {
      if (blocks.length >= maxEntries) break;
      const lines = renderGroup(group, { root, width, level: 0 });
      const size = sizeOf(lines) + 1;
      isCut = size > roomLeft;
      if (isCut && blocks.length > 0) break;
      blocks.push(cutTo(lines, roomLeft));
      [roomLeft, left] = [roomLeft - size, group.entries.reduce((rest, entry) => rest - countOf(entry), left)];
      if (isCut) break;
    }
    if (!isCut) break;
  }
  return left > 0 ? [...blocks, [moreLine(left)]] : blocks;
}

/** The body of a response whose status is wrong, since that says why. */
function bodyBesideStatus(fault: Fault, received: unknown): string[] {
  let entries = 0;
  for (const { steps } of entriesOf(fault, ROOT, false)) {
    if (entries++ === DEFAULT_MAX_MISMATCHES) break;
    if (steps.at(-1) !== 'status') continue;
    const response = pathKeys(steps.slice(0, -1)).reduce(
      (holder, key) => (isObject(holder) ? dataOf(holder, key) : undefined),
      received,
    );
    const body = isObject(response) && 'headers' in response ? dataOf(response, 'body') : undefined;
    if (body !== undefined) return ['', `Body: ${clip(print(body, MAX_CONTEXT), MAX_BODY)}`];
  }
  return [];
}

function contextLines(fault: Fault, received: unknown, lines: readonly string[]): string[] {
  if (!isObject(received)) return [];
  const whole = print(received, DEFAULT_WIDTH, 2);
  const shown = [whole, print(received)].flatMap((text) => [`Received: ${marked.received(text)}`, `Received: ${text}`]);
  const isRepeat = lines.some((line) => shown.some((text) => line.trimStart().startsWith(text)));
  return [
    ...bodyBesideStatus(fault, received),
    ...(isRepeat ? [] : ['', marked.dim(`In: ${clip(whole, MAX_CONTEXT)}`)]),
  ];
}

function renderBody(fault: Fault, { received }: Subject, room: number): string[] {
  const blocks = renderBlocks(fault, 'received', shared.settings.maxMismatches, room);
  const context = contextLines(fault, received, blocks.flat());
  const count = `${fault.count >= MAX_FINDINGS ? 'At least ' : ''}${counted(fault.count, 'mismatch', 'mismatches')}`;
  return [count, ...blocks.flatMap((block) => ['', ...block]), ...context];
}

function firstLine({ opening, middle, argument }: Call): string {
  return `${marked.dim(opening)}${marked.received('received')}${marked.dim(middle)}${argument && marked.expected(argument)}${marked.dim(')')}`;
}

/** The whole report of a failed assertion. */
export function renderReport(call: Call | undefined, outcome: Outcome, subject: Subject, styles: Styles): string {
  const fault = outcome as Fault;
  const { formatter, maxMismatches } = shared.settings;
  const room = ROOM * Math.max(1, maxMismatches / DEFAULT_MAX_MISMATCHES);
  const layout: Layout = { root: 'received', width: DEFAULT_WIDTH, level: 0 };
  const byDefault = (): string[] => renderBody(fault, subject, room);
  const { result: body, problems } = watchPrinters(() =>
    formatter
      ? cutTo(runFormatter(formatter, failureOf(fault, ROOT, subject), layout, byDefault), room + 2 * MAX_CONTEXT)
      : byDefault(),
  );
  const notice =
    problems.length > 0 ? ['', `(A printer threw ${problems[0]}, so values have their default rendering.)`] : [];
  return paint([...(call ? [firstLine(call), ''] : []), ...body, ...notice].join('\n'), styles);
}

const MAX_INLINE_ENTRIES = 5;
const INLINE_ROOM = 1200;

/** The reasons of a failure on one line, for a runner's own diff. Paths are relative to the matcher. */
export function renderInline(outcome: Outcome): string {
  const blocks = renderBlocks(
    outcome as Fault,
    '',
    Math.min(MAX_INLINE_ENTRIES, shared.settings.maxMismatches),
    INLINE_ROOM,
  );
  const oneLine = (block: readonly string[]): string =>
    block
      .map((line) => paint(line, PLAIN))
      // A mark under a character means nothing on one line.
      .filter((line) => !/^\s*(\^ first difference)?$/.test(line))
      // A line that is less indented than the next one is a path.
      .map((line, index, lines) => {
        const next = lines[index + 1];
        const isPath = next !== undefined && next.search(/\S/) > line.search(/\S/) && /^\s*[.[]/.test(line);
        return line.trim() + (next === undefined ? '' : isPath ? ': ' : /[.:]$/.test(line) ? ' ' : ', ');
      })
      .join('');
  return blocks.map(oneLine).join('; ');
}
