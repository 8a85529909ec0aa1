export { checkNegation, DOUBTED } from '../adapter/runner-negatives.ts';
