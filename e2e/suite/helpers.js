// eslint-disable-next-line no-control-regex -- colour codes start with ESC
const COLOUR = /\u001b\[[\d;]*m/g;

export function plain(text) {
  return text.replace(COLOUR, '');
}

/** The message of what an assertion throws, or nothing if it passes. */
export function failureOf(assertion) {
  try {
    assertion();
    return undefined;
  } catch (error) {
    return plain(error.message);
  }
}

export function passes(assertion) {
  return failureOf(assertion) === undefined;
}

export function nest(levels, wrap, leaf) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

export function boom() {
  throw new Error('boom');
}
