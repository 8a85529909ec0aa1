import { fromGlobal, type Host } from '@matchwise/core/adapter';

interface CountingExpect {
  getState(): { assertionCalls: number };
  setState(state: { assertionCalls: number }): void;
}

interface Task {
  readonly id: string;
  readonly type: string;
  readonly concurrent?: boolean;
  readonly result?: { retryCount?: number; repeatCount?: number };
  /** Reading `expect` creates it, and Vitest then counts assertions on that one alone; `_local` tells if it exists. */
  readonly context?: { readonly _local?: boolean; readonly expect: CountingExpect };
}

export function globalExpect(): CountingExpect | undefined {
  return fromGlobal(Symbol.for('expect-global')) as CountingExpect | undefined;
}

/** The object from which the `expect` of each test's context gets its asymmetric forms. */
export function contextAsymmetricForms(): unknown {
  return fromGlobal(Symbol.for('asymmetric-matchers-object'));
}

/** The running test, unless tests run concurrently: then Vitest knows only the one that started last. */
function currentTest(): Task | undefined {
  const task = (fromGlobal('__vitest_worker__') as { current?: Task } | undefined)?.current;
  return task?.type === 'test' && !task.concurrent ? task : undefined;
}

function expectsOf(test: Task | undefined): CountingExpect[] {
  return [globalExpect(), test?.context?._local ? test.context.expect : undefined].filter(
    (expect) => expect !== undefined,
  );
}

export const vitestHost: Omit<Host, 'testers'> = {
  assertionId() {
    const test = currentTest();
    return (
      test &&
      [
        test.id,
        test.result?.retryCount,
        test.result?.repeatCount,
        ...expectsOf(test).map((expect) => expect.getState().assertionCalls),
      ].join()
    );
  },

  countAssertion() {
    for (const expect of expectsOf(currentTest()))
      expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
  },
};
