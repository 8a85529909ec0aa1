import { policy, type ReportSettings, type Settings, shared } from '../protocol/shared-state.ts';
import { isArray, sharedAs } from '../values/intrinsics.ts';
import { A_FUNCTION, optionsOf, type Requirement, requirement } from './authoring/arguments.ts';

function oneOf(...choices: string[]): Requirement<string> {
  return requirement(choices.map((choice) => `'${choice}'`).join(' or '), (value) => choices.includes(value as string));
}

const SCHEMA = {
  maxMismatches: requirement(
    'a whole number that is 1 or more, or Infinity',
    (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
  ),
  printers: requirement(
    'an array of functions',
    (value) => Array.isArray(value) && value.every((printer) => A_FUNCTION.test(printer)),
  ),
  formatter: A_FUNCTION,
  getters: oneOf('always', 'private'),
  doubtfulPasses: oneOf('warn', 'fail', 'allow'),
};

type Values = Record<string, unknown>;

/** For each call of `configure` that is still in force, oldest first, the values that it has replaced. */
const replaced = sharedAs<Values[]>('replaced', () => []);

/** Sets the values, and returns those that they replace. */
function exchange(values: Values): Values {
  const settings: Values = { ...shared.settings };
  const previous: Values = {};
  for (const [name, value] of Object.entries(values)) {
    const holder = name in policy ? (policy as unknown as Values) : settings;
    [previous[name], holder[name]] = [holder[name], value];
  }
  shared.settings = settings as unknown as ReportSettings;
  return previous;
}

/** Concurrent tests end in any order. Where a later call has changed a setting again, its restore gets the old value. */
function restore(previous: Values): void {
  const position = replaced.indexOf(previous);
  if (position === -1) return;
  replaced.splice(position, 1);
  for (const [name, value] of Object.entries(previous)) {
    const later = replaced.slice(position).find((other) => name in other);
    if (later) later[name] = value;
    else exchange({ [name]: value });
  }
}

/**
 * Changes how reports are written, when getters run and what a doubtful pass does, for the rest of the test file.
 * Returns a function that undoes this call, and no other.
 *
 * @example
 * const restore = configure({ maxMismatches: 1 });
 * expect(match([1, 2], [3, 4]).message()).toContain('… and 1 more mismatch');
 * restore();
 */
export function configure(settings: Partial<Settings>): () => void {
  const changes = Object.entries(optionsOf('configure', settings, SCHEMA))
    // Only the formatter can be unset.
    .filter(([name, value]) => value !== undefined || name === 'formatter')
    .map(([name, value]): [string, unknown] => [name, isArray(value) ? [...value] : value]);
  const previous = exchange(Object.fromEntries(changes));
  replaced.push(previous);
  return () => restore(previous);
}
