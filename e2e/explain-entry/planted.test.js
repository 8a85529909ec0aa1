// Plants faults in real payloads, and checks that a report names exactly the altered paths.
import { readFileSync } from 'node:fs';
import { expect, test } from './runner.js';

const PLANTINGS = 1000;
const LIST_LENGTH = 6;

const events = JSON.parse(readFileSync('node_modules/@octokit/webhooks-examples/api.github.com/index.json', 'utf8'));
const copy = (value) => JSON.parse(JSON.stringify(value));

let seed = 1;
const random = (bound) => (seed = (seed * 48271) % 2147483647) % bound;

function leavesOf(holder, path = []) {
  return Object.entries(holder).flatMap(([name, part]) => {
    const steps = [...path, Array.isArray(holder) ? Number(name) : name];
    return typeof part === 'object' && part !== null ? leavesOf(part, steps) : [{ holder, steps }];
  });
}

const printStep = (step) =>
  typeof step === 'number' ? `[${step}]` : /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;

/** Neighbouring examples are of one event, so they are very much alike. */
function plant(isShuffled, allowsTwins) {
  const { examples: all } = events[random(events.length)];
  const examples = allowsTwins
    ? all
    : [...new Set(all.map((each) => JSON.stringify(each)))].map((text) => JSON.parse(text));
  const start = random(examples.length);
  const expected = [...examples.slice(start), ...examples.slice(0, start)].slice(0, LIST_LENGTH);
  const received = copy(expected);
  if (isShuffled) received.push(...received.splice(0, random(received.length)).reverse());
  const leaves = leavesOf(received);
  const altered = new Set(Array.from({ length: 1 + random(3) }, () => leaves[random(leaves.length)]));
  for (const { holder, steps } of altered) {
    const [key, old] = [steps.at(-1), holder[steps.at(-1)]];
    if (!Array.isArray(holder) && random(5) === 0) delete holder[key];
    else holder[key] = typeof old === 'number' ? old + 1 : typeof old === 'boolean' ? !old : `${old}!`;
  }
  return {
    received,
    expected,
    paths: Array.from(altered, ({ steps }) => `received${steps.map(printStep).join('')}`).sort(),
  };
}

/** The paths that have a value under them, and not the list whose closest element follows. */
function namedBy(assertion) {
  try {
    assertion();
  } catch (error) {
    // eslint-disable-next-line no-control-regex -- colour codes start with ESC
    return (error.message.replace(/\u001b\[[\d;]*m/g, '').match(/(?<=^ *)received\S+$/gm) ?? []).sort();
  }
  return [];
}

test.each([
  ['toMatchPattern', false, (received, expected) => expect(received).toMatchPattern(expected)],
  ['toMatchFields', false, (received, expected) => expect(received).toMatchFields(expected)],
  ['toConsistOf', true, (received, expected) => expect(received).toConsistOf(expected)],
  ['toEqual', false, (received, expected) => expect(received).toEqual(expected)],
  ['toMatchObject', false, (received, expected) => expect(received).toMatchObject(expected)],
  [
    'toEqual with arrayContaining',
    true,
    (received, expected) => expect(received).toEqual(expect.arrayContaining(expected)),
  ],
])(
  '%s names exactly the altered paths',
  (name, isShuffled, assert) => {
    seed = 1;
    const missed = [];
    for (let planting = 0; planting < PLANTINGS; planting++) {
      // `arrayContaining` lets one element serve two like patterns, so a fault in its twin is no failure.
      const { received, expected, paths } = plant(isShuffled, !name.includes('arrayContaining'));
      const named = namedBy(() => assert(received, expected));
      if (named.join() !== paths.join()) missed.push({ planting, paths, named });
    }
    expect({ count: missed.length, first: missed.slice(0, 3) }).toEqual({ count: 0, first: [] });
  },
  600_000,
);
