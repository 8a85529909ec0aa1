import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readRepositoryFile } from './project.js';
import { TYPE_SOURCES, writeTypeTests } from './types.js';

/** `‸` is the cursor. */
const COMPLETIONS = [
  ['expect(order).toMatchFields({ ‸ })', ['total', 'customer', 'lines']],
  ['expect(order).not.toMatchFields({ total: 1, customer: { address: { ‸ } } })', ['zip', 'city']],
  ['expect(order).toMatchFields({ customer: m.fields({ ‸ }) })', ['name', 'address']],
  ['expect(order).toMatchFields({ lines: m.containsEach([m.fields({ sku: "A", ‸ })]) })', ['quantity']],
  ['expect(order).toMatchFields({ lines: m.allOf(m.size(1), m.every(m.not(m.fields({ ‸ })))) })', ['sku', 'quantity']],
  ['expect(order).toMatchFields({ status: "‸" })', ['open', 'paid']],
  ['expect(order).toMatchFields({ colour: text, status: "‸" })', ['open', 'paid']],
  ['expect(order).toMatchFields({ status: text, lines: [{ ‸ }] })', ['sku', 'quantity']],
  ['expect(save).toHaveCall(text, "‸")', ['open', 'paid']],
  ['expect(order).toMatchFields({ total: m.predicate("x", (total) => total.‸) })', ['toFixed']],
  ['expect(order.lines).toConsistOf([{ ‸ }])', ['sku', 'quantity']],
  ['expect(order.lines).toMatchSome(m.fields({ ‸ }))', ['sku', 'quantity']],
  ['expect(order).toHaveChangedFrom(order, { ‸ })', ['status']],
  ['expect(order).toHaveProperties({ ‸ })', ['total', 'customer.address.zip', 'lines[0].sku']],
  ['expect(order).toHaveProperties({ total: 1, "cust‸" })', ['customer.name']],
  ['expect(order).toHaveProperties(["‸"])', ['customer.address.zip']],
  ['expect(order).toHaveProperties({ "lines[0]": m.fields({ ‸ }) })', ['sku']],
  ['m.expectThat(order).to(m.fields({ ‸ }))', ['total']],
];

/** Here an editor must offer the keys, and nothing else. */
const LINE = ['quantity', 'sku'];
const EXACT_COMPLETIONS = [
  ['expect(order.lines[0]!).toMatchPattern({ ‸ })', LINE],
  ['expect(order.lines).toMatchPattern([{ ‸ }])', LINE],
  ['expect(order.lines).toMatchSome({ ‸ })', LINE],
  ['expect(order.lines).toMatchEvery({ sku: "A", ‸ })', ['quantity']],
  ['expect(order.lines).toContainNone([{ ‸ }])', LINE],
  ['expect(order.lines[0]!).toMatchAnyOf(m.fields({}), { ‸ })', LINE],
  ['expect(order).toMatchFields({ total: m.gt(0), customer: { ‸ } })', ['address', 'name']],
  ['expect(order).toMatchFields({ customer: { address: { ‸ } } })', ['city', 'zip']],
  ['expect(order).toMatchFields({ lines: m.some({ ‸ }) })', LINE],
  ['expect(order).toMatchFields({ lines: { ‸ } })', ['length']],
  ['expect(order).toHaveProperties({ "lines[0]": { ‸ } })', LINE],
  ['expect((line: (typeof order.lines)[0]) => line).toHaveCall({ ‸ })', LINE],
  ['m.expectThat(order.lines[0]!).to({ ‸ })', LINE],
  ['m.match(order.lines[0]!, { ‸ })', LINE],
  ['expect(() => 1).toFailWith(AggregateError, { ‸ })', ['cause', 'errors', 'message', 'name', 'stack']],
];

/** A matcher of the wrong type. Its error must be one short line. */
const WRONG_MATCHERS = [
  'expect(order).toMatchFields({ note: m.aDate() })',
  'expect(order).toMatchFields({ customer: { name: m.aDate() } })',
  'expect(order).toMatchFields({ total: m.startsWith("1") })',
  'expect(order).toMatchFields({ paidAt: m.aString() })',
  'expect(order).toMatchFields({ customer: m.gt(1) })',
  'expect(order.tags).toConsistOf([m.aDate()])',
  'expect(order.total).toMatchPattern(m.aDate())',
];

const HOVERS = [
  'expect(order).toMatch‸Fields({})',
  'expect(order).not.toHave‸Properties({})',
  'expect.toConsist‸Of([])',
  'm.fiel‸ds({})',
  'm.g‸t(1)',
];

const NO_STATUS = `Type '"payed"' is not assignable to type 'Pattern<"open" | "paid"> | undefined'.`;
const NO_NUMBER = "Type 'string' is not assignable to type 'Pattern<number> | undefined'.";

/** Each with the text that its error must underline, and what it must say. */
const ERRORS = [
  [
    'expect(order).toMatchFields({ note: text, totl: 1 })',
    'totl',
    "type 'Shape<Order>'. Did you mean to write 'total'?",
  ],
  ['expect(order).toMatchFields({ status: text, totl: 1 })', 'totl', "Did you mean to write 'total'?"],
  ['expect(order).toMatchFields({ lines: [{ skew: "A" }] })', 'skew', "'skew' does not exist in type 'Pattern<Line>'."],
  ['expect(order).toMatchPattern({ totl: 1 })', 'totl', "'totl' does not exist in type 'Pattern<Order>'."],
  ['expect(order).not.toMatchFields({ note: text, status: "payed" })', 'status', NO_STATUS],
  ['expect(order).toMatchFields({ colour: text, status: "payed" })', 'status', NO_STATUS],
  ['expect([order]).toMatchSome(m.fields({ note: text, status: "payed" }))', 'status', NO_STATUS],
  ['m.match(order, { note: text, status: "payed" })', 'status', NO_STATUS],
  ['m.expectThat(order).to({ note: text, status: "payed" })', 'status', NO_STATUS],
  ['expect(order).toHaveProperties({ note: text, status: "payed" })', 'status', NO_STATUS],
  ['expect([order.status]).toContainEach([text, "payed"])', '"payed"', NO_STATUS],
  ['expect(order.status).toMatchPattern(m.isIn([text, "payed"]))', '"payed"', NO_STATUS],
  ['expect(save).toHaveCalls([[text, "payed"]])', '"payed"', NO_STATUS],
  ['expect(save).toHaveCall(text, "payed")', '"payed"', `parameter of type 'Pattern<"open" | "paid"> | undefined'.`],
  ['expect(save).toHaveCall(1, m.anyRest())', '1', "parameter of type 'Pattern<string> | undefined'."],
  ['expect(order).toMatchFields({ lines: [{ sku: "TEA", quantity: "1" }] })', 'quantity', NO_NUMBER],
  ['expect(order).toMatchFields({ status: text, lines: [{ quantity: "1" }] })', 'quantity', NO_NUMBER],
  ['expect(order).toMatchFields({ lines: m.every(m.fields({ quantity: "1" })) })', 'quantity', NO_NUMBER],
  ['expect(order).toMatchFields({ lines: m.containsEach([{ quantity: "1" }]) })', 'quantity', NO_NUMBER],
  ['expect(order).toMatchFields({ position: ["1", "a"] })', '"1"', NO_NUMBER],
  ['expect(order.lines).toConsistOf([{ sku: "A" }, { quantity: "2" }])', 'quantity', NO_NUMBER],
  ['expect(order.stock).toHaveEntries({ tea: { quantity: "2" } })', 'quantity', NO_NUMBER],
  ['m.match(order, { lines: [{ quantity: "1" }] })', 'quantity', NO_NUMBER],
  ['expect(event).toMatchFields({ type: "paid", amount: "1" })', 'amount', NO_NUMBER],
  ['expect(event).toMatchFields({ type: "created", amount: 1 })', 'amount', "is not assignable to type 'never'."],
  ['expect(order).toMatchFields({ total: m.startsWith("1") })', 'total', /^Type 'Matcher<string.* 'Pattern<number>/],
  ['expect(order).toMatchFields({ note: m.gt(1) })', 'note', /^Type 'Matcher<number.* 'Pattern<string/],
  ['expect(order).toMatchFields({ note: m.aUuid })', 'm.aUuid', /=> Matcher<string.* 'Pattern<string/],
  ['expect(order).toMatchFields({ lines: m.empty })', 'm.empty', /=> Matcher<.* 'Pattern<readonly Line\[\]>/],
  ['expect(event).toMatchFields({ type: "payed" })', 'type', 'Pattern<"created">'],
  ['expect(text).toMatchPattern(m.aUuid)', 'm.aUuid', "parameter of type 'Pattern<string>'."],
  ['expect(order).toMatchPattern(m.anObject)', 'm.anObject', "parameter of type 'Pattern<Order> | null'."],
  ['expect((id: string) => id).toHaveCalls(["a"])', '"a"', "to type 'Pattern<[id: string]> | undefined'."],
  ['expect((line: Line) => line).toHaveCalls([{ sku: "A" }])', 'sku', "in type 'Pattern<[line: Line]>'."],
  [
    'expect(order).toHaveProperties({ total: 1, "customer.nmae": "a" })',
    '"customer.nmae"',
    'NoSuchPath<"customer.nmae">',
  ],
  ['expect(order.total).toContainEach([1])', '[1]', 'the received value is not a collection'],
];
const MAX_ERROR_LINES = 3;
const MAX_ERROR_LENGTH = 400;

/** The names of types in a message that are neither the test's own nor explained in docs/types.md. */
function unexplainedNames(message) {
  const known = ['docs/types.md', 'e2e/released/types/model.ts'].map(readRepositoryFile).join('\n');
  const names = (message.match(/\b[A-Z]\w+/g) ?? []).filter(
    (name) => !['Type', 'Argument', 'Object', 'Property', 'Did'].includes(name),
  );
  return names.filter((name) => !new RegExp(`\\b${name}\\b`).test(known));
}

/** Asks the language service of the project's own TypeScript for completions, hovers and errors. */
export function editorChecks(project, source) {
  const ts = createRequire(join(project.directory, 'package.json'))('typescript');
  const folder = join(project.directory, writeTypeTests(project, source));
  const { options } = ts.getParsedCommandLineOfConfigFile(join(folder, 'tsconfig.json'), {}, ts.sys);
  const path = join(folder, 'editing.ts');
  const header = `import * as m from '${TYPE_SOURCES[source].adapter}';\nimport { event, type Line, order, text } from './model.js';\nimport { expect } from './runner.js';\ndeclare function save(id: string, status: 'open' | 'paid'): void;\n`;
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: (name) => (name === path ? text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? '')),
  });
  const type = (line) => {
    text = header + line.replace('‸', '');
    return header.length + line.indexOf('‸');
  };

  for (const [line, wanted] of COMPLETIONS) {
    const { entries = [] } = service.getCompletionsAtPosition(path, type(line), {}) ?? {};
    const names = entries.map(({ name }) => name.replaceAll('"', ''));
    expect.soft(names, line).toEqual(expect.arrayContaining(wanted));
    // With no type to go by, an editor offers every global instead.
    expect.soft(names, line).not.toContain('globalThis');
  }
  for (const [line, wanted] of EXACT_COMPLETIONS) {
    const { entries = [] } = service.getCompletionsAtPosition(path, type(line), {}) ?? {};
    expect.soft(entries.map(({ name }) => name).sort(), line).toEqual(wanted);
  }
  for (const line of WRONG_MATCHERS) {
    type(line);
    const messages = service
      .getSemanticDiagnostics(path)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    expect.soft(messages, line).toEqual([expect.stringMatching(/^.{0,20}'Matcher<.{0,240}$/)]);
  }
  for (const line of HOVERS) {
    const { documentation, tags = [] } = service.getQuickInfoAtPosition(path, type(line));
    expect.soft([documentation.length > 0, tags.map(({ name }) => name)], line).toEqual([true, ['example']]);
  }
  for (const [line, underlined, says] of ERRORS) {
    type(line);
    const errors = service
      .getSemanticDiagnostics(path)
      .map(({ start, length, messageText }) => [
        text.slice(start, start + length),
        ts.flattenDiagnosticMessageText(messageText, '\n'),
      ]);
    const saying = typeof says === 'string' ? expect.stringContaining(says) : expect.stringMatching(says);
    expect.soft(errors, line).toEqual([[underlined, saying]]);
    const message = errors[0]?.[1] ?? '';
    expect.soft(message.split('\n').length, message).toBeLessThanOrEqual(MAX_ERROR_LINES);
    expect.soft(message.length, message).toBeLessThanOrEqual(MAX_ERROR_LENGTH);
    expect.soft(message).not.toContain('never>');
    expect.soft(unexplainedNames(message), message).toEqual([]);
  }
}
