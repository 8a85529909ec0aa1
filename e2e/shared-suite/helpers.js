// eslint-disable-next-line no-control-regex -- colour codes start with ESC
const COLOUR = /\u001b\[[\d;]*m/g;

export function plain(text) {
  return text.replace(COLOUR, '');
}

/** Joins the lines that a report broke to fit a terminal. They stand at least four columns further in. */
export function unfolded(report) {
  const lines = [];
  for (const line of report.split('\n')) {
    const step = line.search(/\S/) - (lines.at(-1) ?? '').search(/\S/);
    if (lines.at(-1) && (step === 4 || step === 10) && !/^ *\^/.test(line)) lines.push(`${lines.pop()} ${line.trim()}`);
    else lines.push(line);
  }
  return lines.join('\n');
}

/** The message of what an assertion throws, with broken lines joined, or `undefined` if it passes. */
export function failureOf(assertion) {
  try {
    assertion();
    return undefined;
  } catch (error) {
    return unfolded(plain(error.message));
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

/** Runs the work under a setting of `doubtfulPasses`. */
export function under(m, doubtfulPasses, work) {
  const restore = m.configure({ doubtfulPasses });
  try {
    return work();
  } finally {
    restore();
  }
}

const stderr = globalThis.process?.stderr;

/** What is written to standard error while `work` runs. A browser has only its console. */
export function warningsOf(m, work) {
  const [sink, method] = stderr ? [stderr, 'write'] : [console, 'warn'];
  const original = sink[method];
  const written = [];
  sink[method] = (text) => written.push(text);
  try {
    under(m, 'warn', work);
  } finally {
    sink[method] = original;
  }
  return written;
}
