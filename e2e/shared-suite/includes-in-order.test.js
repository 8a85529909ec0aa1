import fc from 'fast-check';
import { failureOf } from './helpers.js';
import { expect, m, test } from './runner.js';

const { includesInOrder } = m;
const holds = (text, parts, options) => m.match(text, includesInOrder(parts, options)).pass;
const reportOf = (text, parts, options) =>
  failureOf(() => expect(text).toMatchPattern(includesInOrder(parts, options)));
const textOf = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength });

test('it agrees with one regular expression that joins the parts', () => {
  const part = fc.tuple(textOf('abA ', 2), fc.boolean());
  const options = fc.record({ ignoreCase: fc.boolean(), ignoreWhitespace: fc.boolean() });
  const agrees = (text, written, { ignoreCase, ignoreWhitespace }) => {
    const sources = written.map(([source, isRegex]) =>
      ignoreWhitespace && !isRegex ? [...source.replaceAll(' ', '')].join('\\s*') : source,
    );
    const parts = written.map(([source, isRegex]) => (isRegex ? new RegExp(source) : source));
    const joined = new RegExp(sources.join('[^]*'), ignoreCase ? 'i' : '');
    return holds(text, parts, { ignoreCase, ignoreWhitespace }) === joined.test(text);
  };
  const parts = fc.array(part, { minLength: 1, maxLength: 4 });
  fc.assert(fc.property(textOf('abA \n', 12), parts, options, agrees), { seed: 1, numRuns: 1500 });
});

test('line ends, letters that grow in upper case, and flags', () => {
  expect(holds('a\r\nb\r\nc', ['a\n', /b\nc/], { ignoreLineEnds: true })).toBe(true);
  expect(holds('a\r\nb\r\nc', ['a\n', /b\nc/])).toBe(false);
  expect(holds('ßßß 12', ['SSSS', /ß 1/, '2'], { ignoreCase: true })).toBe(true);
  expect(holds('ßßß 12', ['SSSS', /ß 1/, '1'], { ignoreCase: true })).toBe(false);
  const sticky = Object.assign(/b/gy, { lastIndex: 9 });
  expect([holds('a b b', ['a', sticky, sticky]), sticky.lastIndex]).toEqual([true, 9]);
  expect([holds('ab', ['a', /^b/]), holds('a\nb', ['a', /^b/m]), holds(['a'], ['a'])]).toEqual([false, true, false]);
});

test('the report names the first part that was not found, and says if it stands earlier', () => {
  expect(reportOf('created, paid', ['created', 'sent', 'lost'])).toMatch(/parts\[1\], "sent", is not in the text\.$/);
  expect(reportOf('paid\ncreated\nsent', ['created', /pai?d/])).toContain(
    'parts[1], /pai?d/, does not follow "created", which ends on line 2.\n  It stands earlier, and ends on line 1.',
  );
  expect(reportOf('a b c', ['ab', 'BC'], { ignoreCase: true, ignoreWhitespace: true })).toContain(
    'does not follow "ab", which ends at index 2.',
  );
  const log = `start\n${'compiling\n'.repeat(40)}Done with 2 errors\n`;
  expect(reportOf(log, ['start', 'Done with 0 errors'])).toContain('on line 42:\n    "Done with 2 errors"');
  expect(failureOf(() => expect(log).not.toMatchPattern(includesInOrder(['compiling', 'Done'])))).toContain(
    'It matches on line 2',
  );
});

test('containsInOrder on a text points to it', () => {
  expect(failureOf(() => expect('a b').toContainInOrder(['a', 'b']))).toContain('includesInOrder(');
  expect(failureOf(() => expect('a b').not.toContainInOrder(['a', 'b']))).toContain('includesInOrder(');
  expect(failureOf(() => expect(1).toContainInOrder([1]))).toMatch(/\(not a collection\)$/);
});

test('on a list of texts, it points to some', () => {
  expect(reportOf(['a b'], ['a', 'b'])).toContain('some(…) tests its elements');
});

test('misuse', () => {
  for (const [args, message] of [
    [['a', 'b'], 'the first argument is "a". Pass an array of one or more'],
    [[[]], 'the first argument is []'],
    [['a', 'b', 'c'], 'Put the parts in one array'],
    [[['a', m.includes('b')]], 'parts[1] is a string including "b". Pass a string or a regular expression'],
    [[['a'], { ignorecase: true }], 'did you mean "ignoreCase"?'],
  ])
    expect(failureOf(() => includesInOrder(...args))).toContain(message);
});
