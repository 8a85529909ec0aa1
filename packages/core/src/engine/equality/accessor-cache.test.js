import { expect, test } from 'vitest';
import { runnerOf } from '../evaluate.ts';
import { EXPLAIN } from '../walking/frame.ts';
import { Walk } from '../walking/walk.ts';
import { AccessorCache } from './accessor-cache.ts';

class Tile {
  constructor(zoom, x = 0) {
    Object.assign(this, { zoom, x });
  }
  get children() {
    return this.zoom === 18 ? [] : [0, 1, 2, 3].map((n) => new Tile(this.zoom + 1, 4 * this.x + n));
  }
}

class CachingTile extends Tile {
  static children = new WeakMap();
  get children() {
    const made = CachingTile.children.get(this) ?? super.children.map(({ zoom, x }) => new CachingTile(zoom, x));
    return CachingTile.children.set(this, made).get(this);
  }
}

test.each([Tile, CachingTile])('a vast tree of %o spends the budget, and one that ends within it does not', (Class) => {
  const compare = (zoom) =>
    new Walk(runnerOf(), { accessors: new AccessorCache(20_000) }).start(new Class(zoom), new Class(zoom), EXPLAIN);
  expect(() => compare(0)).toThrow(/Tile lead to more than.*getters: 'private'/);
  expect(compare(13).pass).toBe(true);
});
