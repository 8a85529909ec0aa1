// The examples run under both runners, and the one with mocks is written for Jest.
import { vi } from 'vitest';

globalThis.jest = vi;
