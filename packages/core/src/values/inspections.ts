// Inspecting a class or searching a large pattern is too slow to repeat for each value, and the code that does so, such
// as `kindOf`, is also called outside any walk. So its results are cached here, and dropped when the next walk starts.
// No assertion sees what an earlier one has found out, for example that a class had no getters.

let generation = 0;

export function forgetInspections(): void {
  generation++;
}

/** Returns a function that gives the cache, and makes a new one after each `forgetInspections`. */
export function inspectionCache<Cache>(make: () => Cache): () => Cache {
  let cache: Cache;
  let madeIn = -1;
  return () => {
    if (madeIn !== generation) [cache, madeIn] = [make(), generation];
    return cache;
  };
}
