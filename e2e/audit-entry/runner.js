// A consumer project gets a file in this place for its own runner.
export * from '../shared-suite/runner.js';
