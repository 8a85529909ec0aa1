// The build puts this file in front of the shared CommonJS code, which it ships both as a module and as text.
// On Node 20, V8 parses a module anew for each of Jest's test files, but keeps what it has compiled from text.
'use strict';

function compileText() {
  const { env, versions } = globalThis.process ?? {};
  if (!env?.JEST_WORKER_ID || !(parseInt(versions?.node) < 22)) return undefined;
  try {
    // The global `Function` may belong to another realm than the test file.
    return new compileText.constructor('exports', 'require', require('./register.text.cjs'));
  } catch {
    // Making code from text is turned off.
    return undefined;
  }
}

const load = compileText();
if (load) load(exports, require);
else module.exports = require('./register.code.cjs');
