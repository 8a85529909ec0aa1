// A setup entry that finds checks of Vitest's own matchers which have passed and prove nothing. Vitest transforms a setup
// entry itself, and runs it more slowly than Node runs what it imports, so the build keeps the code in another file.
import { startAudit } from './start-audit.ts';

startAudit();
