// The part of the audit that audit.ts loads on first use. It is no entry of the package.
import './register.ts';

export { ENGINE } from '@matchwise/core/audit/engine';
