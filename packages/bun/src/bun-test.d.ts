// The little of `bun:test` that this adapter uses. Bun's own types would replace Node's for all other packages here.
// The type tests check the adapter against the real ones.
declare module 'bun:test' {
  export type Mock<Mocked> = { getMockImplementation(): Mocked | undefined };
  export const expect: import('@matchwise/core/adapter').CountingExpect & {
    extend(matchers: Record<string, (this: import('@matchwise/core/adapter').RunnerTools) => object>): void;
    readonly not: object;
    readonly prototype: object;
  };
}
