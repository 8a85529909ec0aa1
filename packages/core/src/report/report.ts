// Puts a whole report together, and keeps it within its size.
import { DEFAULT_WIDTH } from '../print/text.ts';
import { watchPrinters } from '../print/value.ts';
import { MAX_FINDINGS } from '../protocol/errors.ts';
import type { Styles } from '../protocol/formatter.ts';
import type { Fault, Outcome } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { counted } from '../values/text.ts';
import { formatterInput, type Layout, moreLine, renderGroup, runFormatter, type Subject } from './blocks.ts';
import { COLUMNS, fold } from './columns.ts';
import { countOf, type Entry, isSummary, ROOT } from './entries.ts';
import { type Group, groupsOf } from './groups.ts';
import { withLookalikesEscaped } from './lookalikes.ts';
import { colourOverhead, marked, paint, PLAIN } from './styles.ts';
import { Surroundings } from './surroundings.ts';

/** The entries get this many characters for 20 mismatches, so that a whole report stays under 10,000. */
const ROOM = 9200;
const DEFAULT_MAX_MISMATCHES = 20;
/** Values get less room before any entry is dropped. */
const WIDTHS = [DEFAULT_WIDTH, 100, 40];

/** Describes the call that failed, for the first line of the report. */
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

/** Counts the mismatches that a reader sees in these groups. A summary of several findings counts as one. */
function shownIn(groups: readonly Group[]): number {
  const shown = (entry: Entry): number =>
    'wording' in entry && isSummary(entry.wording.formatter) ? 1 : countOf(entry);
  return sumOver(groups, shown);
}

function sumOver(groups: readonly Group[], amountOf: (entry: Entry) => number): number {
  let sum = 0;
  for (const { entries } of groups) for (const entry of entries) sum += amountOf(entry);
  return sum;
}

function renderBlocks(
  fault: Fault,
  layoutFor: (width: number) => Layout,
  maxEntries: number,
  room: number,
): { blocks: (readonly string[])[]; count: number } {
  let blocks: (readonly string[])[] = [];
  const groups = groupsOf(fault, maxEntries);
  for (const width of WIDTHS) {
    blocks = [];
    const layout = layoutFor(width);
    let [roomLeft, isCut] = [room, false];
    const rendered = groups.slice(0, maxEntries).map((group) => renderGroup(group, layout));
    for (const lines of withLookalikesEscaped(rendered, layout.columns)) {
      const size = sizeOf(lines) + 1;
      isCut = size > roomLeft;
      if (isCut && blocks.length > 0) break;
      blocks.push(cutTo(lines, roomLeft));
      roomLeft -= size;
      if (isCut) break;
    }
    if (!isCut) break;
  }
  const ungrouped = fault.count - sumOver(groups, countOf);
  const left = ungrouped + shownIn(groups.slice(blocks.length));
  return { blocks: left > 0 ? [...blocks, [moreLine(left)]] : blocks, count: ungrouped + shownIn(groups) };
}

function renderBody(fault: Fault, { received, isSecondOpinion }: Subject, room: number): string[] {
  const layoutFor = (width: number): Layout => ({
    root: 'received',
    width,
    columns: COLUMNS,
    level: 0,
    hintsGiven: new Set(),
    isSecondOpinion,
    // Under an `explain` entry, the runner's own output already shows the value.
    surroundings: isSecondOpinion ? undefined : new Surroundings(received),
  });
  const { blocks, count } = renderBlocks(fault, layoutFor, shared.settings.maxMismatches, room);
  const heading = `${fault.count >= MAX_FINDINGS ? 'At least ' : ''}${counted(count, 'mismatch', 'mismatches')}`;
  return [heading, ...blocks.flatMap((block) => ['', ...block])];
}

function firstLine({ opening, middle, argument }: Call): string {
  return `${marked.dim(opening)}${marked.received('received')}${marked.dim(middle)}${argument && marked.expected(argument)}${marked.dim(')')}`;
}

/** Renders the whole report of a failed assertion. */
export function renderReport(call: Call | undefined, outcome: Outcome, subject: Subject, styles: Styles): string {
  const fault = outcome as Fault;
  const { formatter, maxMismatches } = shared.settings;
  const room = ROOM * Math.max(1, maxMismatches / DEFAULT_MAX_MISMATCHES);
  const { isSecondOpinion } = subject;
  const layout: Layout = { root: 'received', width: DEFAULT_WIDTH, columns: COLUMNS, level: 0, isSecondOpinion };
  const byDefault = (): string[] => renderBody(fault, subject, room);
  const { result: body, problems } = watchPrinters(() =>
    formatter
      ? cutTo(runFormatter(formatter, formatterInput(fault, ROOT, subject), layout, byDefault), room)
      : byDefault(),
  );
  const notice =
    problems.length > 0
      ? ['', ...fold(`(A printer threw ${problems[0]}, so values have their default rendering.)`, COLUMNS)]
      : [];
  return paint([...(call ? [firstLine(call), ''] : []), ...body, ...notice].join('\n'), styles);
}

const MAX_INLINE_ENTRIES = 5;
const INLINE_ROOM = 1200;

/** Renders a failure on one line, for a runner's own diff. Paths are relative to the matcher. */
export function renderInline(outcome: Outcome): string {
  const maxEntries = Math.min(MAX_INLINE_ENTRIES, shared.settings.maxMismatches);
  const layoutFor = (width: number): Layout => ({
    root: '',
    width,
    columns: INLINE_ROOM,
    level: 0,
    hintsGiven: new Set(),
  });
  const { blocks } = renderBlocks(outcome as Fault, layoutFor, maxEntries, INLINE_ROOM);
  const oneLine = (block: readonly string[]): string =>
    block
      .map((line) => paint(line, PLAIN))
      // A mark under a character means nothing on one line.
      .filter((line) => !/^\s*(\^( first difference)?)?$/.test(line))
      // A line that is less indented than the next one is a path.
      .map((line, index, lines) => {
        const next = lines[index + 1];
        const isPath = next !== undefined && next.search(/\S/) > line.search(/\S/) && /^\s*[.[]/.test(line);
        return line.trim() + (next === undefined ? '' : isPath ? ': ' : /[.:]$/.test(line) ? ' ' : ', ');
      })
      .join('');
  return blocks.map(oneLine).join('; ');
}
