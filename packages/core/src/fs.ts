export { directory, file, symlink } from './matchers/files/files.ts';
