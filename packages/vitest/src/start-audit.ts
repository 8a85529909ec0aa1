import { Expectations, loadEngineBy, REVIEWERS, sayUnserved } from '@matchwise/core/audit';
import { ENGINE } from '@matchwise/core/audit/engine';
import { afterAll, afterEach, chai, expect } from 'vitest';
import { install, type Method, wrapBuiltIns } from './built-ins.ts';
import { matcherContextOf, METHODS_OF_EVERY_EXPECT } from './private-state.ts';

interface Task {
  readonly concurrent?: boolean;
  readonly suite?: Task;
}

const EXPECTATIONS = Symbol.for('matchwise.expectations');

function isServed(): boolean {
  try {
    matcherContextOf(expect);
    return 'toSatisfy' in chai.Assertion.prototype;
  } catch {
    return false;
  }
}

/** Among concurrent tests, the imported `expect` takes the one that started last for the running one. */
function runsAlone(task: Task | undefined): boolean {
  return !task || (!task.concurrent && runsAlone(task.suite));
}

function watchEveryExpect(): void {
  // Without isolation, the wrappers of the first file serve the later ones too.
  const expectations = ((globalThis as { [EXPECTATIONS]?: Expectations })[EXPECTATIONS] ??= new Expectations());
  wrapBuiltIns('no matcher', METHODS_OF_EVERY_EXPECT, (_, inner): Method => {
    return function (...args) {
      return expectations.watch(inner.apply(this, args) as object, chai.util.flag(this, 'vitest-test'));
    };
  });
  afterEach(({ task }) => expectations.settle((owner) => owner === task && runsAlone(task)));
  afterAll(() => expectations.settle(() => true));
}

/** In a worker thread, what is written to standard error waits in a queue, which is lost when the worker is stopped. */
function flushWarningsAtEnd(): void {
  const stderr = globalThis.process?.stderr as NodeJS.WriteStream | undefined;
  const write = stderr?.write.bind(stderr);
  afterAll(() => (stderr?.writableLength ? new Promise<void>((resolve) => write!('', () => resolve())) : undefined));
}

export function startAudit(): void {
  if (!isServed()) return sayUnserved('It needs Vitest 3.2 to 5.');
  // Here Node would read a late module with `fs.readFileSync`, which a test may have replaced.
  loadEngineBy(() => ENGINE);
  REVIEWERS.forEach(install);
  // Vitest runs these hooks in reverse, so this one comes last.
  flushWarningsAtEnd();
  watchEveryExpect();
}
