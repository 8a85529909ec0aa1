import { failureOf, passes } from './helpers.js';
import { expect, m, test } from './runner.js';

const { anError, match, gt } = m;

class HttpError extends Error {
  #status;
  constructor(status, message, options) {
    super(message, options);
    this.#status = status;
    this.response = { status, headers: {} };
  }
  get status() {
    return this.#status;
  }
}
class NotFound extends HttpError {}

const error = new NotFound(404, 'No user 9', { cause: new TypeError('fetch failed') });
const throwing = (thrown) => () => {
  throw thrown;
};

const ARGUMENTS = [
  [[], true],
  [[HttpError], true],
  [[TypeError], false],
  [[NotFound, { status: 404, response: { status: gt(400) }, cause: anError(TypeError, 'failed') }], true],
  [[NotFound, { status: 500 }], false],
  [[NotFound, { code: undefined }], false],
  [[TypeError, { status: 404 }], false],
  [[{ status: 404 }], true],
  [[{ cause: anError(RangeError) }], false],
];

test('the class and the listed keys must both match, in every form', async () => {
  for (const [args, wanted] of ARGUMENTS) {
    const settles = async (assertion) =>
      assertion().then(
        () => true,
        () => false,
      );
    const verdicts = [
      match(error, anError(...args)).pass,
      passes(() => expect({ error }).toEqual({ error: anError(...args) })),
      passes(() => expect(error).toFailWith(...args)),
      passes(() => expect(throwing(error)).toFailWith(...args)),
      !passes(() => expect(throwing(error)).not.toFailWith(...args)),
      await settles(async () => expect(Promise.reject(error)).rejects.toFailWith(...args)),
      !(await settles(async () => expect(Promise.reject(error)).rejects.not.toFailWith(...args))),
    ];
    expect([String(anError(...args)), ...verdicts]).toEqual([String(anError(...args)), ...Array(7).fill(wanted)]);
  }
});

test("a string or a RegExp tests the message as the runner's toThrow does", () => {
  for (const text of ['user', 'No user 9', 'User', 'NotFound', /^No/, /^user/, /USER/i]) {
    const wanted = passes(() => expect(throwing(error)).toThrow(text));
    const verdicts = [[text], [HttpError, text]].map((args) => match(error, anError(...args)).pass);
    expect([text, ...verdicts]).toEqual([text, wanted, wanted]);
  }
});

test('only an error is one', () => {
  for (const value of [{ name: 'Error', message: 'x' }, 'x', null]) {
    expect(value).not.toMatchPattern(anError('x'));
    expect(throwing(value)).not.toFailWith('x');
  }
  expect(() => new URL('nowhere')).toFailWith(/Invalid|cannot be parsed/);
});

test('a report names the cause', () => {
  expect(failureOf(() => expect(error).toFailWith(TypeError))).toContain('(of class NotFound)');
  expect(failureOf(() => expect(throwing(error)).toFailWith(NotFound, { status: 500 }))).toMatch(
    /thrown \*\/\.status\n +Expected: 500\n +Received: 404/,
  );
  expect(failureOf(() => expect(() => error).toFailWith())).toContain('it returned');
  expect(failureOf(() => expect(throwing(error)).not.toFailWith())).toContain('No user 9');
  expect(String(expect.toFailWith(NotFound, /user/))).toBe(
    '<a failure with an error of class NotFound with { message: a string matching /user/ }>',
  );
});

test('a value that is neither a function nor an error fails toFailWith both ways', () => {
  for (const value of [undefined, 'boom', { message: 'boom' }])
    for (const assertion of [expect(value), expect(value).not])
      expect(failureOf(() => assertion.toFailWith())).toContain('not a function or an error');
  for (const value of [Promise.resolve(), async () => undefined])
    expect(failureOf(() => expect(value).not.toFailWith())).toContain('promise');
});

test('misuse', () => {
  const misuses = [
    [[undefined], 'the class is undefined'],
    [[undefined, { status: 404 }], 'the class is undefined'],
    [['message', NotFound], 'the class is "message"'],
    [[() => true], 'Pass a class first'],
    [[m.aString], 'Pass a class first'],
    [[NotFound, m.includes('x')], 'the shape is a matcher'],
    [[NotFound, 404], 'the shape is 404'],
    [[error], 'Pass a plain object'],
    [[NotFound, {}, 1], 'it takes 2 arguments'],
  ];
  for (const [args, message] of misuses) {
    expect(failureOf(() => anError(...args))).toContain(message);
    expect(failureOf(() => expect(error).not.toFailWith(...args))).toContain(message);
  }
});

test("a toFailWith of the user's is neither refused nor displaced", () => {
  const ours = expect.toFailWith;
  const ways = [
    () => expect.extend({ toFailWith: (received, code) => ({ pass: received.code === code, message: () => 'own' }) }),
    () => m.extend({ toFailWith: (code) => m.fields({ code }) }),
  ];
  try {
    for (const addOwn of ways) {
      addOwn();
      m.register(expect);
      expect({ code: 7 }).toFailWith(7);
      expect({ code: 7 }).not.toFailWith(8);
      expect([{ code: 7 }, { code: 7 }]).toEqual([expect.toFailWith(7), expect.not.toFailWith(8)]);
    }
  } finally {
    m.extend({ toFailWith: ours });
  }
});

test('the empty text asks for an empty message', () => {
  const verdicts = (error) => [[''], [Error, '']].map((args) => passes(() => expect(error).toFailWith(...args)));
  expect([verdicts(new Error('no')), verdicts(new Error())]).toEqual([
    [false, false],
    [true, true],
  ]);
});
