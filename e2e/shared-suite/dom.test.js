/**
 * @jest-environment jsdom
 * @vitest-environment jsdom
 */
import { failureOf, passes } from './helpers.js';
import { expect, m, test } from './runner.js';

function element(html) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder.firstChild;
}

test('DOM nodes compare as in toEqual', () => {
  const sources = ['<p>a</p>', '<p>b</p>', '<p id="x">a</p>', '<b>a</b>', 'a', 'b'];
  for (const a of sources) {
    for (const b of sources)
      expect([a, b, m.match(element(a), element(b)).pass]).toEqual([
        a,
        b,
        passes(() => expect(element(a)).toEqual(element(b))),
      ]);
  }
  expect(failureOf(() => expect(element('<p>a</p>')).toMatchPattern(element('<p>b</p>')))).toContain(
    'Expected: <p>b</p>\n  Received: <p>a</p>',
  );
});

test('fields reads the getters of an element, and node lists are collections', () => {
  const list = element('<ul class="a b" data-id="7"><li>x</li><li>y</li></ul>');
  expect(list).toMatchFields({ tagName: 'UL', dataset: { id: '7' }, classList: m.consistsOf(['b', 'a']) });
  expect(list.children).toMatchElements([m.fields({ textContent: 'x' }), m.fields({ textContent: 'y' })]);
});

test('the web values of this environment', () => {
  expect(new URL('https://a.test/1')).not.toMatchPattern(new URL('https://a.test/2'));
  expect(new URLSearchParams('a=1&a=2')).toHaveEntries({ a: ['1', '2'] });
  const form = new FormData();
  form.append('name', 'Ada');
  expect(form).toHaveEntries({ name: 'Ada' }, { exact: true });
  expect(form).not.toMatchPattern(new FormData());
  expect(Uint8Array.of(0x22, 0xc3, 0xa9, 0x22)).toMatchJson('é');
});
