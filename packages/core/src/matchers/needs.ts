import type { Need } from '../protocol/matcher.ts';
import { isCollection, isObjectOrFunction } from '../values/objects.ts';

export const AN_OBJECT: Need = { noun: 'an object', test: isObjectOrFunction };

export const A_COLLECTION: Need = { noun: 'a collection', test: isCollection };
