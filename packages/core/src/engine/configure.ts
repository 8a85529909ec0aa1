import { policy, type Settings, shared } from '../protocol/shared-state.ts';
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

/**
 * Changes how reports are written, when getters run and what a doubtful pass does, for the rest of the test file.
 * Returns a function that restores the settings.
 *
 * @example
 * const restore = configure({ maxMismatches: 1 });
 * expect(match([1, 2], [3, 4]).message()).toContain('… and 1 more mismatch');
 * restore();
 */
export function configure(settings: Partial<Settings>): () => void {
  const [previous, previousPolicy] = [shared.settings, { ...policy }];
  const changes = optionsOf('configure', settings, SCHEMA) as Partial<Settings>;
  shared.settings = {
    maxMismatches: changes.maxMismatches ?? previous.maxMismatches,
    printers: [...(changes.printers ?? previous.printers)],
    formatter: 'formatter' in changes ? changes.formatter : previous.formatter,
  };
  policy.getters = changes.getters ?? policy.getters;
  policy.doubtfulPasses = changes.doubtfulPasses ?? policy.doubtfulPasses;
  return () => {
    Object.assign(policy, previousPolicy);
    shared.settings = previous;
  };
}
