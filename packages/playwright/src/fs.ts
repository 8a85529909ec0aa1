// Connects the runner, even if only this entry is imported.
import './expect.ts';

export * from '@matchwise/core/fs';
