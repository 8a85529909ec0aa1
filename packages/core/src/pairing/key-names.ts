import { type Facet, facetOf, type Step, UNKNOWN } from '../protocol/facet.ts';
import { getOwnPropertyNames, getPrototypeOf, objectPrototype } from '../values/intrinsics.ts';
import { isObject } from '../values/objects.ts';
import { mayBeProxy } from '../values/proxies.ts';
import { isTraced } from '../values/traces.ts';

function namesIn(value: unknown): string[] | typeof UNKNOWN {
  if (!isObject(value) || isTraced(value) || ArrayBuffer.isView(value)) return UNKNOWN;
  let names: string[] = [];
  for (let holder: unknown = value; isObject(holder) && holder !== objectPrototype; holder = getPrototypeOf(holder)) {
    if (mayBeProxy(holder)) return UNKNOWN;
    names = names.concat(getOwnPropertyNames(holder));
  }
  return names;
}

const NAMES = facetOf(namesIn, { isMany: true });

/** The facet that lists keys like the step's, and the key that it must list for a value that has anything there. */
export function listingOf(step: Step): readonly [Facet, string] | undefined {
  if (typeof step === 'object') return step.listedBy && [step.listedBy, step.key!];
  return typeof step === 'string' && !(step in objectPrototype) ? [NAMES, step] : undefined;
}
