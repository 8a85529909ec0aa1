// A project for Jest gets a file like this one for jest-mock-extended.
export { mock, mockDeep } from 'vitest-mock-extended';
