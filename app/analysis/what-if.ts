/** How the shares answer to changes in the game file. */
export { listInputs, moveInput, withoutPlayer, type WhatIfOptions } from './what-if/changes';
export { compareScenarios, type Scenarios, type ShareChange } from './what-if/scenarios';
export {
  sensitivity,
  type InputEffect,
  type Sensitivity,
  type SensitivityOptions,
} from './what-if/sensitivity';
export { uncertainty, type Uncertainty, type UncertaintyOptions } from './what-if/uncertainty';
