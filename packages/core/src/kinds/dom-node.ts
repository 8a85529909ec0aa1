import { PASS } from '../protocol/outcome.ts';
import { type Bag, callMethod, hasMethods } from '../values/objects.ts';
import type { Kind } from './kind.ts';

const isNode = (value: Bag): boolean => typeof value.nodeType === 'number' && hasMethods(value, 'isEqualNode');

export const DOM_NODE: Kind = {
  name: 'DOM node',
  recognises: isNode,
  isWhole: true,
  compare: (using, value, pattern) => (callMethod(value, 'isEqualNode', pattern) ? PASS : using.differ(value, pattern)),
  print: (value, pen) =>
    typeof value.outerHTML === 'string'
      ? pen.text(value.outerHTML)
      : `${pen.text(String(value.nodeName))} ${pen.part(value.textContent)}`,
  indexBy: () => ['nodeName', 'textContent'],
};
