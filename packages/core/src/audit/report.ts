import { meaningIt, warnAt } from '../doubts/doubt.ts';
import { printPath } from '../print/path.ts';
import type { Policy } from '../protocol/shared-state.ts';
import type { Finding } from './rule.ts';

/** Warns of a finding at the place that `stack` leads to, or gives the text to fail with. */
export function report(
  { path = [], facts, slip, remedy, ifMeant }: Finding,
  setting: Policy['doubtfulPasses'],
  stack: string,
  context?: unknown,
): string | undefined {
  const details = [...facts, `Slip: ${slip}`, `Remedy: ${remedy}`, meaningIt(ifMeant)];
  const lines = [`received${printPath(path)}`, ...details.map((line) => `  ${line}`)];
  if (setting === 'fail') return `This check holds only because of a likely slip.\n\n${lines.join('\n')}`;
  warnAt(stack, lines, context);
  return undefined;
}
