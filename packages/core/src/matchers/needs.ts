import { isCollection } from '../kinds/kind-of.ts';
import type { Need } from '../protocol/matcher.ts';
import { isObjectOrFunction } from '../values/objects.ts';

export const AN_OBJECT: Need = { noun: 'an object', test: isObjectOrFunction };

export const A_COLLECTION: Need = { noun: 'a collection', test: isCollection };
