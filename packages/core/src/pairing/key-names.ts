import { type Projection, projectionOf, type Step, UNKNOWN } from '../protocol/projection.ts';
import { getOwnPropertyNames, getPrototypeOf, objectPrototype } from '../values/intrinsics.ts';
import { wasMutated } from '../values/mutations.ts';
import { mayBeProxy } from '../values/node-util.ts';
import { isObject } from '../values/objects.ts';

function namesIn(value: unknown): string[] | typeof UNKNOWN {
  if (!isObject(value) || wasMutated(value) || ArrayBuffer.isView(value)) return UNKNOWN;
  let names: string[] = [];
  for (let holder: unknown = value; isObject(holder) && holder !== objectPrototype; holder = getPrototypeOf(holder)) {
    if (mayBeProxy(holder)) return UNKNOWN;
    names = names.concat(getOwnPropertyNames(holder));
  }
  return names;
}

const NAMES = projectionOf(namesIn, { isMany: true });

/** The facet that lists keys like the step's, and the key that it must list for a value that has anything there. */
export function listingOf(step: Step): readonly [Projection, string] | undefined {
  if (typeof step === 'object') return step.listedBy && [step.listedBy, step.key!];
  return typeof step === 'string' && !(step in objectPrototype) ? [NAMES, step] : undefined;
}
