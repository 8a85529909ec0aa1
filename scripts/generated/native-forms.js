import { readFileSync } from 'node:fs';

// The two places where the language wants the native forms named one by one.

const NOTICE = "// `npm run generate` writes this file from core's adapter/native-table.ts.";

function namesIn(root) {
  return readFileSync(`${root}packages/core/src/adapter/native-table.ts`, 'utf8').match(/\w+(?=: form\()/g);
}

export function formExports(root) {
  return `${NOTICE}
import { type NativeForm, nativeForm } from './native-form.ts';
import type { NativeName } from './native-signatures.ts';
import { NATIVE_TABLE } from './native-table.ts';

const formOf = (name: NativeName): NativeForm => nativeForm(name, NATIVE_TABLE[name].factory);

${namesIn(root)
  .map((name) => `export const ${name} = formOf('${name}');`)
  .join('\n')}
`;
}

export function vitestForms(root) {
  return `${NOTICE}
import type { Forms, NativeMatchers } from '@matchwise/core/adapter';
import type { Assertion } from 'vitest';

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- it is an error in only some versions
/** @ts-ignore Only Vitest 5 has two type parameters here, and only there is this type used. */
export type Assertion5<R extends void | Promise<void>, T> = Assertion<R, T>;

type Form<This, Name extends keyof Forms> =
  This extends Assertion5<infer R, infer T> ? NativeMatchers<R, T>[Name] : never;

type Documented = { [Name in keyof Forms]: unknown };

/** No list of type parameters fits all versions, so \`this\` supplies them. A mapped type cannot name \`this\`. */
export interface Vitest5Forms extends Documented {
${namesIn(root)
  .map((name) => `  ${name}: Form<this, '${name}'>;`)
  .join('\n')}
}
`;
}
