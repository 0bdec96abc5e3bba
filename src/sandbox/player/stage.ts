export { execute, failureOf, type Player as Stage } from './player';
