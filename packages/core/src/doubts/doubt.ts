// Words a doubtful pass, as a failure or as a warning.
import { printPath } from '../print/path.ts';
import { print } from '../print/value.ts';
import type { Site } from '../protocol/context.ts';
import { specOf } from '../protocol/matcher.ts';
import { faultOf, firstFinding, type Outcome } from '../protocol/outcome.ts';
import { shared } from '../protocol/shared-state.ts';
import { isArray, sharedAs } from '../values/intrinsics.ts';
import { dataOf, ownKeys } from '../values/keys.ts';
import { type Bag, isObject, isPromise } from '../values/objects.ts';
import type { PathStep } from '../values/paths.ts';
import { currentStack, placeIn } from './call-site.ts';
import { callOf, codeOf } from './code.ts';
import type { Slip } from './slip.ts';
import { argumentsIn } from './value-slips.ts';

/** The slips that a walk has forgiven, the latest first. */
export interface Forgiven {
  readonly slip: Slip;
  readonly site: Site;
  /** The object that was being compared, which holds the site's value. */
  readonly holder: Bag | undefined;
  readonly earlier: Forgiven | undefined;
}

export interface Doubt {
  readonly slip: Slip;
  readonly site: Site;
  readonly path: readonly PathStep[];
  /** One of the slips on which the pass rests is a mere difference of type. */
  readonly restsOnType?: boolean;
  /** The negated method, such as `toHaveCall`, if the remedy's code replaces its call and not a pattern inside it. */
  readonly method?: string;
}

const MAX_OBJECTS_SEARCHED = 10_000;
const MAX_SLIPS_SEARCHED = 20;
const WIDTH = 78;
/** A report would break longer code into lines, perhaps inside a string. */
const MAX_CODE_LENGTH = 66;

/** The keys that lead from `root` to the value of a site, through fields and elements. */
function pathTo(root: unknown, { site: { found }, holder }: Forgiven): PathStep[] | undefined {
  if (Object.is(root, found)) return [];
  const paths = new Map<Bag, PathStep[]>(isObject(root) ? [[root, []]] : []);
  for (const [object, path] of paths) {
    for (const key of ownKeys(object)) {
      const part = dataOf(object, key);
      const further = (): PathStep[] => [...path, isArray(object) && typeof key === 'string' ? Number(key) : key];
      if (Object.is(part, found) && (isObject(found) || object === holder || isArray(object))) return further();
      if (isObject(part) && !paths.has(part) && paths.size < MAX_OBJECTS_SEARCHED) paths.set(part, further());
    }
  }
  return undefined;
}

/** Picks the slip behind the first mismatch of the forgiving walk. */
export function doubtFrom(failure: Outcome, latest: Forgiven): Doubt {
  const slips: Forgiven[] = [];
  for (let each: Forgiven | undefined = latest; each; each = each.earlier) slips.push(each);
  slips.reverse();
  const { steps, finding } = firstFinding(failure);
  const received = finding?.received;
  const nearest = slips.find(({ site }) => Object.is(site.found, received));
  // The outermost slip comes first, since its remedy may mend those inside it too.
  const [outermost] = (nearest ? [nearest] : slips.slice(0, MAX_SLIPS_SEARCHED))
    .flatMap((each) => {
      const path = pathTo(received, each);
      return path ? [{ ...each, path }] : [];
    })
    .sort((one, other) => one.path.length - other.path.length);
  const restsOnType = slips.some(({ slip }) => slip.isOfType);
  if (!outermost) return { ...slips[0]!, path: steps, restsOnType };
  // The mismatch of a key that must be absent has that key in its path already.
  const key = 'key' in outermost.site && !nearest ? [outermost.site.key as PathStep] : [];
  return { ...outermost, path: [...steps, ...outermost.path, ...key], restsOnType };
}

/**
 * Gives the doubt about the arguments of `.not.toHaveCall(…)` the code for that whole call. Elsewhere we cannot know how
 * the test spells the negation, and code without it would invert the test.
 */
export function withCodeForCall(doubt: Doubt, matcher: unknown, method: string): Doubt {
  const patterns = argumentsIn(doubt.site.written);
  if (!patterns || patterns !== specOf(matcher)?.args[0]) return doubt;
  const code = (): string | undefined =>
    callOf('.not.toHaveCall', ...patterns.map((each) => codeOf(each)), 'anyRest()');
  return { ...doubt, method, slip: { ...doubt.slip, remedy: { ...doubt.slip.remedy!, code } } };
}

function remedyLines({ slip: { remedy }, site: { written }, method }: Doubt): string[] {
  try {
    const code = remedy!.code?.();
    const place = method ? `.not.${method}(…)` : typeof written === 'function' ? written.name : codeOf(written);
    if (code !== undefined && code.length <= MAX_CODE_LENGTH)
      return [`Write: ${code}`, `In place of: ${place ?? print(written, MAX_CODE_LENGTH)}`];
  } catch {
    // A proxy in the pattern has refused to be read.
  }
  return [`Remedy: ${remedy!.words}`];
}

/** The last line of each doubt and of each finding of the audit. */
export function meaningIt(how: string): string {
  return `If you mean it, ${how} (see doubtfulPasses).`;
}

function linesOf(doubt: Doubt): string[] {
  const { slip, site } = doubt;
  const label = 'key' in site ? 'Looked for in' : isPromise(site.found) ? 'Received' : 'Would have matched';
  return [
    `${label}: ${print(site.found, WIDTH - 30, 2)}`,
    `Slip: ${slip.hint}`,
    ...remedyLines(doubt),
    meaningIt(slip.remedy!.ifMeant ?? 'put the pattern in equalTo(…)'),
  ];
}

/** The failure that `doubtfulPasses: 'fail'` makes of a doubt. It counts as an error, so no outer negation undoes it. */
export function failureOf(doubt: Doubt): Outcome {
  const message = 'This check holds only because of a likely slip.';
  let fault = faultOf({
    kind: 'mismatch',
    expected: doubt.site.written,
    received: doubt.site.found,
    message,
    remarks: linesOf(doubt),
  });
  for (const step of [...doubt.path].reverse()) fault = { pass: false, errored: false, count: 1, parts: [fault], step };
  return { ...fault, errored: true };
}

/** `context` is the `this` of the runner's matcher, if there is one. */
export function warnOf(doubt: Doubt, context?: unknown): void {
  warnAt(currentStack(), [`received${printPath(doubt.path)}`, ...linesOf(doubt).map((line) => `  ${line}`)], context);
}

const warned = sharedAs('warned', () => new Set<string>());

/** Warns once for each place. It writes past `console`, on which tests spy. A browser has nothing else. */
export function warnAt(stack: string, lines: readonly string[], context?: unknown): void {
  const process = globalThis.process as Partial<NodeJS.Process> | undefined;
  const origin = shared.host?.originOf?.(context);
  const place = placeIn(`${stack}\n${origin?.stack ?? ''}`, process?.cwd?.());
  const where = place ? ` at ${place}` : origin?.test ? ` in ${origin.test}` : '';
  const text = `matchwise: doubtful pass${where}\n  ${lines.join('\n  ')}\n`;
  // Bun shows no place for a tail call. Two such warnings are from two tests, since a loop makes no tail call.
  if (where !== '' && warned.size === warned.add(place ?? text).size) return;
  if (process?.stderr) process.stderr.write(text);
  else console.warn(text);
}
