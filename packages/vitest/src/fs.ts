// Connects the runner, so that its equality testers apply even if only this entry is imported.
import './register.ts';
import './outside-vitest.ts';

export * from '@matchwise/core/fs';
