import { expect } from './runner.js';

const byId = (a, b) => (a.id < b.id ? -1 : 1);

export function sortBoth(received, expected) {
  return () => expect([...received].sort(byId)).toEqual([...expected].sort(byId));
}
