import { Obstacle } from '../execution/errors';
import type { Execution } from '../execution/execution';
import { isOperator } from '../execution/operator';
import { settingsOf } from '../tables/typed-tabs';
import { work } from '../worker/worker';
import { setUp } from './set-up';

export function setUpFromMenu(execution: Execution): { note: string; readsReplies: boolean } {
  try {
    const note = setUp(execution);
    if (isOperator(execution)) work(execution, 'sidebar');
    return { note, readsReplies: isOperator(execution) && settingsOf(execution).replies };
  } catch (error) {
    if (error instanceof Obstacle) return { note: error.message, readsReplies: false };
    throw error;
  }
}
