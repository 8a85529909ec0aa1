// After a change of wording, run this file with `-u` and read the diff of e2e/expected-reports/expected.md.
import { expect, test } from 'vitest';
import { cases } from '../../../../e2e/expected-reports/cases.js';

async function reportOf(assertion) {
  try {
    await assertion();
  } catch (error) {
    return error.message.replace(/\(\S*\/(cases\.js):\d+:\d+\)/g, '($1)');
  }
  throw new Error('The assertion passed.');
}

test('the reports of ordinary failures', async () => {
  const sections = ['# Expected reports\n\nThese are the reports for the failures in [cases.js](cases.js).\n'];
  for (const [name, ours, theirs] of cases) {
    await reportOf(theirs);
    const report = await reportOf(ours);
    expect(report.split('\n').filter(({ length }) => length > 76)).toEqual([]);
    sections.push(`## ${name}\n\n\`\`\`text\n${report}\n\`\`\`\n`);
  }
  await expect(sections.join('\n')).toMatchFileSnapshot('../../../../e2e/expected-reports/expected.md');
});
