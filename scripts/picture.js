// Draws the README's picture from what Vitest prints for picture/order.spec.js. An argument names another file to write.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const root = fileURLToPath(new URL('..', import.meta.url));

const COLUMNS = 62;
const [CELL_WIDTH, LINE_HEIGHT, PADDING, GAP] = [7.8, 18, 16, 12];
const PANEL_WIDTH = Math.ceil(COLUMNS * CELL_WIDTH) + 2 * PADDING;
const PLAIN = { fill: '#e6edf3', bold: false, dim: false };

/** What each of the terminal's colour codes changes. */
const CODES = {
  1: { bold: true },
  2: { dim: true },
  22: { bold: false, dim: false },
  31: { fill: '#ff7b72' },
  32: { fill: '#56d364' },
  39: { fill: PLAIN.fill },
  '39;49': { fill: PLAIN.fill },
};

function runTests() {
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config=scripts/picture/vitest.config.js'];
  return spawnSync(process.execPath, vitest, { cwd: root, env: { FORCE_COLOR: '1' }, encoding: 'utf8' }).stderr;
}

/** What stands between a failed test's heading and its stack. */
function failureOf(title, output) {
  const lines = output.split('\n');
  const plain = lines.map(stripVTControlCharacters);
  const start = plain.findIndex((line) => line.startsWith(' FAIL ') && line.endsWith(`> ${title}`));
  if (start === -1) throw new Error(`The test "${title}" did not fail:\n${output}`);
  const end = plain.findIndex((line, index) => index > start && line.startsWith(' ❯ '));
  return lines.slice(start + 1, end).join('\n');
}

/** Lays text out as a terminal of our width would: rows of runs, each with its column, text and style. */
function rowsOf(coloured) {
  const rows = [[]];
  let style = PLAIN;
  let column = 0;
  // eslint-disable-next-line no-control-regex -- a colour code starts with the escape character
  for (const [character, code] of coloured.trimEnd().matchAll(/\x1b\[([\d;]+)m|[^]/gu)) {
    if (code !== undefined) {
      if (!CODES[code]) throw new Error(`The colour code ${code} is not in the table.`);
      style = { ...style, ...CODES[code] };
      continue;
    }
    if (character === '\n' || column === COLUMNS) {
      rows.push([]);
      column = 0;
    }
    if (character === '\n') continue;
    const row = rows.at(-1);
    if (row.at(-1)?.style !== style) row.push({ column, text: '', style });
    row.at(-1).text += character;
    column++;
  }
  return rows;
}

/** Each run is placed by its column, since fonts differ in width. SVG would collapse ordinary spaces. */
function spanOf({ column, text, style }) {
  const x = (PADDING + column * CELL_WIDTH).toFixed(1);
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(' ', '\u00a0');
  const emphasis = `${style.bold ? ' font-weight="bold"' : ''}${style.dim ? ' fill-opacity="0.65"' : ''}`;
  return `<tspan x="${x}" fill="${style.fill}"${emphasis}>${escaped}</tspan>`;
}

function panelOf({ title, code, failure }, index, height) {
  const baseline = (row) => PADDING + 12 + row * LINE_HEIGHT;
  const heading = [{ column: 0, text: title, style: { fill: '#79c0ff', bold: true } }];
  return [
    `<g transform="translate(${index * (PANEL_WIDTH + GAP)})">`,
    `<rect width="${PANEL_WIDTH}" height="${height}" rx="8" fill="#161b22"/>`,
    `<path d="M0 ${baseline(code.length + 2) - 4}h${PANEL_WIDTH}" stroke="#3d444d"/>`,
    ...[heading, [], ...code, [], ...failure].flatMap((runs, row) =>
      runs.length > 0 ? `<text y="${baseline(row)}">${runs.map(spanOf).join('')}</text>` : [],
    ),
    '</g>',
  ];
}

const output = runTests();
const source = readFileSync(`${root}scripts/picture/order.spec.js`, 'utf8');
const panels = Array.from(source.matchAll(/^test\('(.*)', \(\) => \{\n([^]*?)^\}\);/gm), ([, title, body]) => ({
  title,
  code: rowsOf(body.replace(/^ {2}/gm, '')),
  failure: rowsOf(failureOf(title, output)),
}));
const width = panels.length * (PANEL_WIDTH + GAP) - GAP;
const rowCount = Math.max(...panels.map(({ code, failure }) => code.length + failure.length + 3));
const height = rowCount * LINE_HEIGHT + 2 * PADDING;
const font = 'font-family="Menlo, DejaVu Sans Mono, Liberation Mono, Courier New, monospace" font-size="13"';

writeFileSync(
  process.argv[2] ?? `${root}docs/failure.svg`,
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${font}>`,
    ...panels.flatMap((panel, index) => panelOf(panel, index, height)),
    '</svg>\n',
  ].join('\n'),
);
