// Each slip, with the wrong tests that must be doubted and the right ones that must not. They are source text, so that
// a test can paste a doubt's advice into them.
//
//   guilty    [value, pattern, a clean value, the pattern after following a remedy that is given in words]
//   innocent  [value, pattern]
//   ifMeant   The first guilty pattern, after following the last line of its doubt
const REJECTED = '{ type: "rejected", error: "x" }';
const DONE = '{ type: "done", error: "" }';
const ISO = '"2026-01-01T00:00:00.000Z"';
const EPOCH = 'new Date("1970-01-01T00:00:00.000Z")';
const LONG = '{ type: "rejected", reason: "the server took too long to give its answer" }';

export const SLIPS = {
  'further keys': {
    guilty: [
      [`[${REJECTED}]`, 'containsNone([{ type: "rejected" }])', `[${DONE}]`],
      ['[{ by: { id: 1, name: "a" } }]', 'not(some({ by: { id: 1 } }))', '[{ by: { id: 2 } }]'],
      ['[{ by: { id: 1, name: "a" }, at: 0 }]', 'containsNone([{ by: { id: 1 } }])', '[{ by: { id: 2 } }]'],
      ['thrower', 'not(throws({ name: "Error", message: "no" }))', '() => 1'],
      ['thrower', 'not(throws({ code: 7 }))', '() => 1'],
      [`mockWith([${REJECTED}])`, 'not(calledWith({ type: "rejected" }))', `mockWith([${DONE}])`],
      [`'{"a":1,"b":2}'`, 'not(json({ a: 1 }))', `'{"a":2}'`],
      [`[${REJECTED}, ${REJECTED}]`, 'some({ type: "rejected" }, { times: lte(1) })', `[${REJECTED}]`],
      [`{ a: [${REJECTED}] }`, 'not(somewhere({ type: "rejected" }))', `{ a: [${DONE}] }`],
      ['[{ "a-b": "\\"\\n", n: -0, big: 1n, z: 1 }]', 'containsNone([{ "a-b": "\\"\\n", n: -0, big: 1n }])', '[]'],
      [`[${REJECTED}]`, 'containsNone([{ type: startsWith("R", { ignoreCase: true }) }])', `[${DONE}]`],
      [`[${REJECTED}]`, 'containsNone([{ type: aString() }])', '[]', 'containsNone([fields({ type: aString() })])'],
      [`[{ ...${LONG}, at: 0 }]`, `containsNone([${LONG}])`, '[]', `containsNone([fields(${LONG})])`],
    ],
    innocent: [
      [`[${DONE}]`, 'containsNone([{ type: "rejected" }])'],
      [`[${REJECTED}]`, 'containsNone([{}])'],
      [REJECTED, 'not({ type: "rejected" })'],
      [`[${REJECTED}]`, 'not([{ type: "rejected" }])'],
      [`[${REJECTED}]`, 'anyOf(containsNone([{ type: "rejected" }]), size(1))'],
      [`[{ type: "rejected" }, ${REJECTED}]`, 'some({ type: "rejected" }, { times: gte(1) })'],
      [`[{ type: "rejected" }, ${REJECTED}]`, 'not(containsNone([{ type: "rejected" }]))'],
      [REJECTED, 'not(own("some", (check, value) => check(value, { type: "rejected" })))'],
    ],
    ifMeant: 'containsNone([equalTo({ type: "rejected" })])',
  },
  'further arguments': {
    guilty: [
      [
        'mockWith(["/delete", {}])',
        'not(calledWith("/delete"))',
        'mockWith(["/save", {}])',
        'not(calledWith("/delete", anyRest()))',
      ],
    ],
    innocent: [
      ['mockWith(["/save", {}])', 'not(calledWith("/delete"))'],
      ['mockWith(["/a", 1])', 'not(equalTo(calledWith("/a")))'],
      ['mockWith([new Error("denied")])', 'not(calledWith())'],
    ],
    ifMeant: 'not(calledWith("/delete", absent()))',
  },
  'an omitted argument': {
    guilty: [],
    innocent: [
      ['mockWith([])', 'not(calledWith(anything()))'],
      ['mockWith(["/delete"])', 'not(calledWith("/delete", anything()))'],
    ],
  },
  'a RegExp': {
    guilty: [['["an error"]', 'containsNone([/err/])', '["fine"]']],
    innocent: [
      ['["fine"]', 'containsNone([/err/])'],
      ['[/error/]', 'containsNone([/err/])'],
    ],
    ifMeant: 'containsNone([equalTo(/err/)])',
  },
  'a class': {
    guilty: [
      ['[new Ghost()]', 'containsNone([Ghost])', '[{}]'],
      ['{ id: 1 }', 'not(fields({ id: Number }))', '{ id: null }'],
    ],
    innocent: [
      ['[{}]', 'containsNone([Ghost])'],
      ['[class extends Ghost {}]', 'containsNone([Ghost])'],
    ],
    ifMeant: 'containsNone([equalTo(Ghost)])',
  },
  'a schema': {
    guilty: [['[1]', 'containsNone([numbers])', '["a"]', 'containsNone([conformsTo(numbers)])']],
    innocent: [['["a"]', 'containsNone([numbers])']],
    ifMeant: 'containsNone([equalTo(numbers)])',
  },
  'another type': {
    guilty: [
      ['[{ id: 7 }]', 'containsNone([{ id: "7" }])', '[{ id: 8 }]'],
      ['{ id: 7 }', 'not(fields({ id: "7" }))', '{ id: 8 }'],
      ['{ a: { on: "true" } }', 'not(properties({ "a.on": true }))', '{ a: { on: "false" } }'],
      [`[${ISO}]`, `containsNone([new Date(${ISO})])`, '["1999-01-01"]'],
      [`[new Date(${ISO})]`, `containsNone([${ISO}])`, `[${EPOCH}]`],
    ],
    innocent: [
      ['{ page: 2 }', 'not({ page: "2" })'],
      ['{ page: 2 }', 'fields({ page: not("2") })'],
      ['2', 'not(because("it is parsed", "2"))'],
      ['[{ id: 7, name: "a" }]', 'containsNone([{ id: "7", name: "b" }])'],
      ['[1, "1"]', 'distinct()'],
    ],
    ifMeant: 'containsNone([{ id: equalTo("7") }])',
  },
  'a promise under a negation': {
    guilty: [
      ['{ n: Promise.resolve(1) }', 'not(fields({ n: 1 }))'],
      ['Promise.resolve("a")', 'not(includes("a"))'],
    ],
    innocent: [
      ['Promise.resolve()', 'not(null)'],
      ['[Promise.resolve(1), 2]', 'containsNone([1])'],
      ['mockWith([Promise.resolve()])', 'not(calledWith("stop"))'],
    ],
    ifMeant: 'not(fields({ n: equalTo(1) }))',
  },
  'a promise that passes for a value': {
    guilty: [
      ['{ user: Promise.resolve(null) }', 'fields({ user: present() })'],
      ['Promise.resolve(null)', 'anObject()'],
      ['Promise.resolve(null)', 'not(nullish())'],
    ],
    innocent: [
      ['{ then() {} }', 'present()'],
      ['Promise.resolve()', 'present(instanceOf(Promise))'],
      ['{ ready: Promise.resolve() }', 'fields({ ready: anything() })'],
      ['[Promise.resolve()]', 'some(anObject())'],
      ['[Promise.resolve()]', 'containsNone([nullish()])'],
    ],
    ifMeant: 'fields({ user: instanceOf(Promise) })',
  },
  'a text matcher on a list': {
    guilty: [['["a secret"]', 'not(includes("secret"))', '["fine"]']],
    innocent: [
      ['["fine"]', 'not(includes("secret"))'],
      ['mockWith([["error", "warn"]])', 'not(calledWith(includes("error")))'],
      ['[[1], 2]', 'not(own("includes", (check, value) => check(value, containsEach([1]))))'],
    ],
    ifMeant: 'not(equalTo(includes("secret")))',
  },
  'what was not read': {
    guilty: [
      ['Uint8Array.of(97)', 'not(includes("a"))'],
      ['{ body: Uint8Array.of(1) }', 'fields({ body: { pin: absent() } })'],
    ],
    innocent: [
      ['{ avatar: Uint8Array.of(1) }', 'not(somewhere(fields({ password: anything() })))'],
      ['{ avatar: Uint8Array.of(1) }', 'not(somewhere(includes("secret")))'],
      ['{ avatar: new Blob(["a"]) }', 'not(somewhere(fields({ password: anything() })))'],
      ['{ avatar: new Blob(["a"]) }', 'not(somewhere(includes("secret")))'],
      ['["a", Uint8Array.of(1)]', 'containsNone([includes("secret")])'],
      ['mockWith([Uint8Array.of(1)])', 'not(calledWith(includes("error")))'],
      ['new (class Request { pipe() {} read() {} })()', 'fields({ user: absent() })'],
    ],
    ifMeant: 'not(equalTo(includes("a")))',
  },
  'the text of a date': {
    guilty: [[ISO, `not(gt(${EPOCH}))`, '"1960-01-01T00:00:00.000Z"']],
    innocent: [
      [ISO, `not(lt(${EPOCH}))`],
      [`{ at: ${ISO} }`, 'fields({ at: not(aDate()) })'],
      [`{ at: ${ISO} }`, 'not(somewhere(aDate()))'],
    ],
    ifMeant: `not(equalTo(gt(${EPOCH})))`,
  },
  'entries of a plain object': {
    guilty: [['{ a: "1" }', 'not(entries({ a: "1" }))', '{ a: "2" }', 'not(fields({ a: "1" }))']],
    innocent: [
      ['{ a: "2" }', 'not(entries({ a: "1" }))'],
      ['{ a: {} }', 'not(somewhere(entries({})))'],
    ],
    ifMeant: 'not(equalTo(entries({ a: "1" })))',
  },
  'several keys under one negation': {
    guilty: [
      [
        '{ id: 1, pin: 2 }',
        'not(fields({ pin: anything(), token: anything() }))',
        '{ id: 1 }',
        'fields({ pin: absent(), token: absent() })',
      ],
      ['{ user: { pin: 2, token: null } }', 'not(fields({ user: { pin: present(), token: present() } }))'],
      ['{ user: { pin: 2 } }', 'not(properties(["user.pin", "token"]))'],
    ],
    innocent: [
      ['{ id: 1 }', 'not(fields({ pin: anything(), token: anything() }))'],
      ['{ pin: null }', 'not(fields({ pin: present(), token: present() }))'],
      ['{ role: "guest" }', 'not(fields({ role: "guest", token: anything() }))'],
      ['[{ data: 1 }, { error: 2 }]', 'containsNone([fields({ data: anything(), error: anything() })])'],
      ['{ type: "a" }', 'not(somewhere(fields({ type: anything(), props: anything() })))'],
    ],
    ifMeant: 'not(equalTo(fields({ pin: anything(), token: anything() })))',
  },
  'a predicate that returns nothing': {
    guilty: [
      ['1', 'not(predicate((n) => { String(n); }))', '0', 'not(predicate((n) => n > 0))'],
      ['1', 'not(predicate((n) => assert(n > 0)))'],
    ],
    innocent: [
      ['{}', 'not(predicate((user) => user.deleted))'],
      ['{ headers: {} }', 'not(predicate("x", (request) => request.headers.expect === "100-continue"))'],
      ['{ headers: {} }', 'not(predicate("x", (request) => request.headers.expect))'],
      ['{ assert: () => false }', 'not(predicate((check) => check.assert(1)))'],
    ],
    ifMeant: 'not(predicate((n) => { String(n); return false; }))',
  },
  'a key in another case, or of another type': {
    guilty: [
      ['{ password: "x" }', 'fields({ Password: absent() })', '{}', 'fields({ password: absent() })'],
      ['{ userId: 1 }', 'not(fields({ userID: 1 }))', '{ userId: 2 }', 'not(fields({ userId: 1 }))'],
      ['{ user: { pin: 1 } }', 'properties({ "User.pin": absent() })', '{}', 'properties({ "user.pin": absent() })'],
      ['new Map([[7, "a"]])', 'entries({ 7: absent() })', 'new Map()', 'entries(new Map([[7, absent()]]))'],
    ],
    innocent: [
      ['{ id: 1 }', 'fields({ id: 1, ID: absent() })'],
      ['{ userId: 2 }', 'not(fields({ userID: 1 }))'],
      ['[{ pin: 1 }, { id: 2 }]', 'containsEach([fields({ Pin: absent() })])'],
    ],
    ifMeant: 'fields({ Password: absent(), password: anything() })',
  },
  'a misspelt key': {
    guilty: [
      ['{ password: "x" }', 'fields({ pasword: absent() })', '{}', 'fields({ password: absent() })'],
      ...['passwrod', 'passwor', 'passsword', 'passwird'].map((key) => [
        '{ password: 1 }',
        `fields({ ${key}: absent() })`,
      ]),
      ['{ address: 1 }', 'fields({ addres: absent() })'],
      ['{ a: [{ password: 1 }] }', 'not(somewhere(fields({ pasword: anything() })))'],
      ['{ user: { secret: 1 } }', 'not(properties(["user.secrt"]))'],
      ['new Map([["secret", 1]])', 'entries({ secrte: absent() })'],
    ],
    innocent: [
      ...[
        ['userId', 'userIds'],
        ['usersCount', 'userCount'],
        ['address1', 'address2'],
        ['address', 'address2'],
        ['secret', '_secret'],
        ['offsetX', 'offsetY'],
        ['expires', 'expired'],
        ['update', 'updater'],
        ['createdAt', 'createdBy'],
        ['title', 'tile'],
      ].map(([has, lacks]) => [`{ ${has}: 1 }`, `fields({ ${lacks}: absent() })`]),
      ['{ season: 1 }', 'fields({ season: 1, reason: absent() })'],
      ['{ season: 1 }', 'not(fields({ reason: 1 }))'],
    ],
    ifMeant: 'fields({ pasword: absent(), password: anything() })',
  },
  'a key of the elements': {
    guilty: [
      ['[{ pin: 1 }]', 'fields({ pin: absent() })', '[{}]', 'every(fields({ pin: absent() }))'],
      ['{ users: [{ pin: 1 }] }', 'fields({ users: { pin: absent() } })'],
    ],
    innocent: [['[{ id: 1 }]', 'fields({ pin: absent() })']],
    ifMeant: 'equalTo(fields({ pin: absent() }))',
  },
  'a wildcard': {
    guilty: [
      [
        '{ rows: [{ pin: 1 }] }',
        'properties({ "rows.*.pin": absent() })',
        '{ rows: [{}] }',
        'properties({ rows: every(fields({ pin: absent() })) })',
      ],
      [
        '{ a: { b: { pin: 1 } } }',
        'properties({ "**.pin": absent() })',
        '{ a: {} }',
        'not(somewhere(fields({ pin: anything() })))',
      ],
    ],
    innocent: [
      ['{ rows: [{ id: 1 }] }', 'properties({ "rows.*.pin": absent() })'],
      ['{ read: 1 }', 'fields({ "*": absent() })'],
      ['{ rights: { read: 1 } }', 'properties({ "rights.*": absent() })'],
    ],
    ifMeant: 'equalTo(properties({ "rows.*.pin": absent() }))',
  },
};

/** Follows a doubt's `Write:` line. Returns `undefined` if its remedy is in words. */
export function withAdvice(source, doubt) {
  const [, code, place] = /Write: (.*)\n\s*In place of: (.*)/.exec(doubt) ?? [];
  if (code === undefined) return undefined;
  if (!source.includes(place)) throw new Error(`${source} has no place ${place}`);
  return source.replace(place, () => code);
}
