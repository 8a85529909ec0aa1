// All that the audit needs of the large parts of core. The rules reach it through late-engine.ts.
import { checkNegation } from '../adapter/runner-negatives.ts';
import { entryStep } from '../print/path.ts';
import { print } from '../print/value.ts';
import { forgetInspections } from '../values/inspections.ts';
import { accessorsOfHiddenState, resultOf } from './hidden-state.ts';
import { report } from './report.ts';

export const ENGINE = { accessorsOfHiddenState, checkNegation, entryStep, forgetInspections, print, report, resultOf };
