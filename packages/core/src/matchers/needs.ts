import type { Need } from '../model/protocol.ts';
import { isCollection, isObjectOrFunction } from '../values/kinds.ts';

export const AN_OBJECT: Need = { noun: 'an object', test: isObjectOrFunction };

export const A_COLLECTION: Need = { noun: 'a collection', test: isCollection };
