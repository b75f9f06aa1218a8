export { check, exportPlan } from './library/check-and-export.js';
export { plan } from './library/plan.js';
export { planRest } from './library/plan-rest.js';
export { readOrder, readStock } from './library/read.js';
export { solvePlate } from './library/solve-plate.js';
export type * from './library/types.js';
export { InputError } from './model/input-error.js';
