import { getAllByRole } from '@testing-library/dom';
import * as matchers from '@testing-library/jest-dom/matchers';
import { jsdom } from './windows.js';
import { expect, m, test } from './runner.js';
import { reportOf } from './verdicts.js';

expect.extend({ toBeDisabled: matchers.toBeDisabled, toHaveTextContent: matchers.toHaveTextContent });

test("jest-dom's matchers nest in a pattern, and a failure shows their message", () => {
  const form = jsdom.document.createElement('form');
  form.innerHTML = '<button disabled>Save</button><button>Undo</button>';
  const buttons = getAllByRole(form, 'button');
  expect(buttons).toMatchElements([expect.toBeDisabled(), expect.not.toBeDisabled()]);
  expect(buttons).toMatchSome(m.allOf(expect.toHaveTextContent('Save'), expect.toBeDisabled()));
  expect(buttons).not.toMatchSome(m.allOf(expect.toHaveTextContent('Undo'), expect.toBeDisabled()));
  expect(reportOf(buttons, m.every(expect.toBeDisabled()))).toMatch(/received\[1\][^]*is not disabled/);
});
