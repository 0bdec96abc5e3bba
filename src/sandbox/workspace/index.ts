// The local Google Workspace. `createWorkspace(options: WorkspaceOptions): Workspace` is the way in: see host-types.ts.
export { createWorkspace } from './workspace';
export { COST_TABLES, COSTS, secondsOf } from './costs';
export type { CostFactors, CostTable } from './costs';
export { DEFAULT_SWITCHES, SWITCHES, switchVariants } from './switches';
export type { SwitchName, Switches } from './switches';
export type * from './execution-types';
export type * from './host-types';
export type * from './world';
