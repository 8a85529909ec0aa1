/** Late in a long process, and deep in the stack, `new Array(length).fill(value)` was a hundred times slower on Node 20. */
export function filled<Value>(length: number, value: Value): Value[] {
  const list: Value[] = [];
  for (let index = 0; index < length; index++) list.push(value);
  return list;
}
