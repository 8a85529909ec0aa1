export * from '@matchwise/core/fs';
