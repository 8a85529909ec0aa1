import { escapeControls } from '../print/text.ts';
import type { Styles } from '../protocol/formatter.ts';

// A report is built with these noncharacters around styled text, and coloured last. So lengths and
// escaping do not depend on colour, and an escape sequence in a user's text never reaches the terminal.
const OPENERS = { expected: '\ufdd0', received: '\ufdd1', dim: '\ufdd2', bold: '\ufdd3' };
const CLOSER = '\ufdd4';
const MARKER = /[\ufdd0-\ufdd4]/g;
const INNERMOST_SPAN = /([\ufdd0-\ufdd3])([^\ufdd0-\ufdd4]*)\ufdd4/g;
const STYLE_NAMES = Object.keys(OPENERS) as (keyof Styles)[];

function stylesFrom(make: (name: keyof Styles) => (text: string) => string): Styles {
  return { expected: make('expected'), received: make('received'), dim: make('dim'), bold: make('bold') };
}

/** These styles only put markers around a text. `paint` later replaces the markers with colours. */
export const marked: Styles = stylesFrom((name) => (text) => OPENERS[name] + text + CLOSER);

export const PLAIN: Styles = stylesFrom(() => (text) => text);

const ANSI_CODES = { expected: [32, 39], received: [31, 39], dim: [2, 22], bold: [1, 22] };
const ANSI: Styles = stylesFrom((name) => (text) => `\x1b[${ANSI_CODES[name][0]}m${text}\x1b[${ANSI_CODES[name][1]}m`);

/** Returns the most characters that colour can add to a line, so that a report stays within its size. */
export function colourOverhead(line: string): number {
  return 4 * (line.match(MARKER)?.length ?? 0);
}

/** Vitest prints a whole message in red, and turns each `\x1b[39m` in it back to red. It leaves this code alone. */
const DEFAULT_COLOUR = '\x1b[39;49m';

export function paint(text: string, styles: Styles): string {
  for (let before = ''; before !== text;) {
    before = text;
    text = text.replace(INNERMOST_SPAN, (_, opener: string, span: string) =>
      styles[STYLE_NAMES[opener.charCodeAt(0) - 0xfdd0]!](span),
    );
  }
  text = text.replace(MARKER, '');
  return text.includes('\x1b') ? DEFAULT_COLOUR + text.replaceAll('\x1b[39m', DEFAULT_COLOUR) : text;
}

export function withoutColour(text: string): string {
  // eslint-disable-next-line no-control-regex -- colour codes start with ESC
  return text.replace(/\x1b\[[\d;]*m/g, '');
}

/** Escapes a formatter's line, and keeps its styles. */
export function escapeStyled(line: string): string {
  return line.replace(/[^\ufdd0-\ufdd4]+/g, escapeControls);
}

/** The colour functions that both runners give a matcher as `this.utils`. */
export interface RunnerUtils {
  readonly EXPECTED_COLOR: (text: string) => string;
  readonly RECEIVED_COLOR: (text: string) => string;
  readonly DIM_COLOR?: (text: string) => string;
  readonly BOLD_WEIGHT?: (text: string) => string;
}

export function runnerStyles(utils: RunnerUtils): Styles {
  return {
    expected: utils.EXPECTED_COLOR,
    received: utils.RECEIVED_COLOR,
    dim: utils.DIM_COLOR ?? PLAIN.dim,
    bold: utils.BOLD_WEIGHT ?? PLAIN.bold,
  };
}

/** `NO_COLOR` decides first, then the runner, then `FORCE_COLOR`. In CI, only `FORCE_COLOR` turns colour on. */
export function chooseStyles(ofRunner?: Styles): Styles {
  const { CI, FORCE_COLOR, NO_COLOR } =
    (globalThis as { process?: { env?: Record<string, string | undefined> } }).process?.env ?? {};
  // Jest sets FORCE_COLOR for its workers whenever it uses colour itself, so NO_COLOR must win over it.
  if (NO_COLOR || FORCE_COLOR === '0' || FORCE_COLOR === 'false') return PLAIN;
  if (FORCE_COLOR !== undefined) return ofRunner ?? ANSI;
  // Vitest turns colour on in CI, and copies messages into JUnit files as they are.
  return CI === undefined ? (ofRunner ?? PLAIN) : PLAIN;
}
