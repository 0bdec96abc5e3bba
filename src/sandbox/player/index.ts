export { MINUTE } from './clock';
export { choiceIds, hasNumbers } from './cohort';
export { createDepartment, departmentOf } from './department';
export { granted } from './sidebar';
export type * from './types';
