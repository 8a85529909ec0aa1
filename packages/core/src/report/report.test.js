import { afterEach, describe, expect, test, vi } from 'vitest';
import { boom, nest, range, why } from '../../test-support/helpers.js';
import * as m from '../index.ts';

function configured(settings, work) {
  const restore = m.configure(settings);
  try {
    return work();
  } finally {
    restore();
  }
}

/** Each under a key of its own, so that the report does not group them. */
const unlike = (count, valueOf = (n) => n) => Object.fromEntries(range(count).map((n) => [`key ${n}`, valueOf(n)]));

describe('size', () => {
  test('20 mismatches are listed, and the rest counted', () => {
    const message = m.match(unlike(5000), m.values(m.every(-1))).message();
    expect(message).toContain('5,000 mismatches');
    expect(message.match(/^received\[/gm)).toHaveLength(20);
    expect(message).toContain('… and 4,980 more mismatches');
  });

  const huge = 'x'.repeat(100_000);
  const wide = (fill) => Object.fromEntries(range(2000).map((index) => [`${'key'.repeat(100)}${index}`, fill]));
  test.each([
    ['long strings', () => [range(50).map(() => `${huge}a`), m.every(`${huge}b`)]],
    [
      'many lines',
      () => [
        range(50).map(() => range(3000).join('\n')),
        m.every(
          range(3000)
            .map((n) => -n)
            .join('\n'),
        ),
      ],
    ],
    ['wide objects', () => [wide(wide(huge)), m.fields(wide(1))]],
    ['control characters', () => [range(50).map(() => '\0'.repeat(5000)), m.every(1)]],
    ['a long path', () => [nest(900, (a) => ({ [huge]: a }), 1), nest(900, (a) => ({ [huge]: a }), 2)]],
    [
      'nested pairing',
      () => [
        range(30).map((n) => range(30).map((k) => ({ n, k, huge }))),
        m.consistsOf(range(30).map(() => m.consistsOf(range(30).map((k) => ({ n: -1, k, huge: 'y' }))))),
      ],
    ],
    [
      'wide descriptions',
      () => [
        1,
        m.not(
          nest(
            12,
            (p) => m.anyOf(...Array(50).fill(p)),
            m.predicate(huge, () => true),
          ),
        ),
      ],
    ],
    [
      'a long error and reason',
      () => [
        range(50),
        m.every(
          m.because(
            huge,
            m.predicate('x', () => {
              throw new Error(huge);
            }),
          ),
        ),
      ],
    ],
    [
      'a wordy formatter',
      () => [1, m.withFormatter(2, (_, writer) => range(5000).forEach(() => writer.line(huge.slice(0, 3000))))],
    ],
  ])('stays under 10,000 characters with %s', (_, make) => {
    const message = m.match(...make()).message();
    expect(message.length).toBeLessThan(10_000);
    expect(message).toMatch(/\n\nreceived.*\n {2}\S/);
  });

  test('values get less room before an entry is dropped', () => {
    expect(
      m
        .match(
          unlike(20, () => huge),
          m.values(m.every(m.endsWith(`${huge}y`))),
        )
        .message()
        .match(/^received\[/gm),
    ).toHaveLength(20);
  });

  test('maxMismatches, and the function that restores it', () => {
    const listed = () =>
      m
        .match(unlike(900), m.values(m.every(-1)))
        .message()
        .match(/^received\[/gm).length;
    expect([
      configured({ maxMismatches: 2 }, listed),
      configured({ maxMismatches: Infinity }, listed),
      listed(),
    ]).toEqual([2, 900, 20]);
    expect(configured({ maxMismatches: 2 }, () => configured({ printers: [] }, listed))).toBe(2);
  });
});

describe('strings', () => {
  test('a long one points at its first difference', () => {
    const [expected, received, caret] = why(
      `${'a'.repeat(200)}X${'b'.repeat(200)}`,
      `${'a'.repeat(200)}Y${'b'.repeat(201)}`,
    )
      .split('\n')
      .slice(1);
    expect([expected[caret.indexOf('^')], received[caret.indexOf('^')]]).toEqual(['Y', 'X']);
    expect(caret.trim()).toBe('^ first difference at index 200');
  });

  test('one of several lines gets a diff with context', () => {
    const lines = range(12).map((n) => `line ${n}`);
    expect(why(lines.with(5, 'line 5 \r').join('\n'), lines.join('\n')).split('\n').slice(1)).toEqual([
      '  - Expected',
      '  + Received',
      '  @@ line 4 @@',
      '    line 3',
      '    line 4',
      '  - line 5',
      '  + line 5 \\r',
      '    line 6',
      '    line 7',
    ]);
    expect(why('a\nb  ', 'a\nb')).toContain('+ b··');
    expect(why('a\nB\nc', m.equalsText('A\nb\nd', { ignoreCase: true }))).toContain(
      'They differ even when ignoring case.',
    );
  });
});

test.each([
  [0, -0, '-0', '0'],
  ['1', 1, '1', '"1" (only the type differs: a string, not a number)'],
  [1n, 1, '1', '1n (only the type differs: a bigint, not a number)'],
  ['a\u00a0b', 'a b', '"a b"', `"a\\u00a0b"\n${' '.repeat(14)}^ first difference`],
  ['a\u200d', 'a', '"a"', `"a\\u200d"\n${' '.repeat(14)}^ first difference`],
  ['caf\u00e9', 'cafe\u0301', '"cafe\\u0301"', '"caf\\u00e9"'],
  [
    'p\u0430id',
    'paid',
    '"paid"',
    `"p\u0430id"\n${' '.repeat(14)}^ first difference\n  At index 1: "\\u0430" instead of "a"`,
  ],
  [Symbol('a'), Symbol('a'), 'Symbol(a)', 'Symbol(a) (another symbol; these are compared by identity)'],
  [
    new Date(0),
    '1970-01-01T00:00:00.000Z',
    '"1970-01-01T00:00:00.000Z"',
    '1970-01-01T00:00:00.000Z (only the type differs: a Date, not a string)',
  ],
  [Promise.resolve(), Promise.resolve(), '[Promise]', '[Promise] (another Promise; these are compared by identity)'],
])('values that differ never print alike: %o', (received, expected, wanted, found) => {
  expect(why(received, expected)).toBe(`received\n  Expected: ${wanted}\n  Received: ${found}`);
});

test('nor do long values that differ late', () => {
  const url = (end) => new URL(`https://a.test/${'x'.repeat(500)}${end}`);
  expect(why(url('a'), url('b'))).toMatch(/Expected: .*xb.*\n.*Received: .*xa/);
});

describe('colour', () => {
  afterEach(() => vi.unstubAllEnvs());
  const report = (environment, utils) => {
    for (const name of ['NO_COLOR', 'FORCE_COLOR', 'CI']) vi.stubEnv(name, environment[name]);
    return m.toMatchFields.call({ utils }, { a: 1 }, { a: 2 }).message();
  };
  const tag = (name) => (text) => `<${name}>${text}</${name}>`;
  const utils = {
    EXPECTED_COLOR: tag('green'),
    RECEIVED_COLOR: tag('red'),
    DIM_COLOR: tag('dim'),
    BOLD_WEIGHT: tag('b'),
  };

  test('follows the runner, and carries nothing that the text does not', () => {
    expect(report({}, utils)).toContain('<b>received.a</b>\n  Expected: <green>2</green>\n  Received: <red>1</red>');
    expect(report({}, utils).replace(/<\/?\w+>/g, '')).toBe(report({}));
  });

  test('follows NO_COLOR and FORCE_COLOR', () => {
    expect([report({ NO_COLOR: '1', FORCE_COLOR: '1' }, utils), report({ FORCE_COLOR: '0' }, utils)]).toEqual([
      report({}),
      report({}),
    ]);
    expect(report({ FORCE_COLOR: '1' })).toContain('Expected: \u001b[32m2\u001b[39;49m');
  });

  test('is off in CI, where messages end up in files, unless it is forced', () => {
    expect(report({ CI: 'true' }, utils)).toBe(report({}));
    expect(report({ CI: 'true', FORCE_COLOR: '1' }, utils)).toBe(report({}, utils));
  });
});

describe('formatters', () => {
  test('get the failure as data, and a writer', () => {
    const formatter = (failure, writer) => {
      writer.line(`${writer.print(failure.received)} is not ${writer.styles.expected(failure.expected)}`);
      writer.indented(() => {
        writer.line(`lacks pattern ${failure.data.unpairedPatterns}\nat ${failure.mismatches[0].path}`);
        writer.mismatches(failure.mismatches.slice(1));
      });
      writer.line('end');
    };
    expect(why({ a: [3] }, { a: m.withFormatter(m.consistsOf([1]), formatter) })).toBe(
      'received.a\n  [3] is not a collection of [1] in any order\n    lacks pattern 0\n    at a\n    received.a[0]\n      Unexpected element: 3\n  end',
    );
  });

  test('leave verdict, output and mismatches alone', () => {
    const worded = (pattern) => m.withFormatter(pattern, (_, writer) => writer.mismatches());
    expect(m.match('1', worded(m.json())).value).toBe(1);
    expect(m.match({}, m.fields({ a: worded(m.absent()) })).pass).toBe(true);
    expect(m.match([1, 1], worded(m.every(2))).mismatches.map(({ path }) => path)).toEqual([[0], [1]]);
    expect(why([0, 1], m.not(worded(m.some(1))))).toBe('received\n  received[1]\n    Expected: not 1\n    Received: 1');
    expect(
      why({}, m.fields({ a: m.withFormatter(1, ({ mismatches }, writer) => writer.line(mismatches[0].kind)) })),
    ).toBe('received.a\n  missing');
  });

  test('cannot hide a failure or an error', () => {
    for (const [formatter, problem] of [
      [boom, 'threw Error: boom'],
      [() => {}, 'wrote nothing'],
      [async (_, writer) => writer.line('late'), 'returned a promise'],
    ]) {
      const notice = `(The formatter ${problem}, so this is the default rendering.)`;
      expect(why(1, m.withFormatter(2, formatter))).toBe(
        `received\n  received\n    Expected: 2\n    Received: 1\n  ${notice}`,
      );
      expect(configured({ formatter }, () => why(1, 2))).toBe(`received\n  Expected: 2\n  Received: 1\n${notice}`);
    }
    expect(
      why(
        1,
        m.withFormatter(m.predicate('x', boom), (_, writer) => writer.line('fine')),
      ),
    ).toContain('Threw: Error: boom');
  });

  test('one for whole reports', () => {
    const formatter = ({ mismatches, negated, expected }, writer) =>
      writer.line(`${negated} ${expected} ${mismatches.length}`);
    configured({ formatter }, () => {
      expect(configured({ maxMismatches: 5 }, () => m.match([1, 1], [2, 2]).message())).toBe(
        'match(received, pattern)\n\nfalse [2, 2] 2',
      );
      expect(() => m.assertMatch(1, 2)).toThrow('false 2 1');
      expect(m.toMatchPattern.call({ isNot: true }, 1, 1).message()).toContain('true not 1 1');
      expect(configured({ formatter: undefined }, () => why(1, 2))).toContain('Expected: 2');
    });
  });

  test('printers word a domain class, and one that throws is named', () => {
    class Money {
      cents = 150;
    }
    const money = (value, print) => (value instanceof Money ? `€${print(value.cents / 100)}` : undefined);
    expect(
      configured({ printers: [money] }, () => configured({ maxMismatches: 5 }, () => why([new Money()], 1))),
    ).toContain('Received: [€1.5]');
    const message = configured({ printers: [boom] }, () => m.match(new Money(), 1).message());
    expect(message).toContain('Received: Money {"cents": 150}');
    expect(message).toContain('(A printer threw Error: boom, so values have their default rendering.)');
  });
});
