import { PASS } from '../protocol/outcome.ts';
import { type Bag, callMethod } from '../values/objects.ts';
import type { Kind } from './kind.ts';

const isNode = (value: Bag): boolean => typeof value.isEqualNode === 'function' && typeof value.nodeType === 'number';

export const DOM_NODE: Kind = {
  isRecord: false,
  recognises: isNode,
  isWhole: true,
  compare: (comparer, value, pattern) =>
    callMethod(value, 'isEqualNode', pattern) ? PASS : comparer.differ(value, pattern),
  print: (value, pen) =>
    typeof value.outerHTML === 'string'
      ? pen.text(value.outerHTML)
      : `${pen.text(String(value.nodeName))} ${pen.part(value.textContent)}`,
  indexBy: () => ['nodeName', 'textContent'],
};
