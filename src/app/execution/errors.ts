import type { Refusal } from '../../draft/commands';

export interface DamageReport {
  draft: number;
  tab: string;
  row: number;
  message: string;
  intactRows: number;
  lostRows: number;
}

/** A fault whose cause is known, with a sentence that tells an admin what to do about it. */
export class Obstacle extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** Given with the code `damaged`. */
    readonly damage?: DamageReport,
  ) {
    super(message);
  }
}

export function isObstacle(error: unknown, code: string): error is Obstacle {
  return error instanceof Obstacle && error.code === code;
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

export function stopIfRefused(refusal: Refusal | null): void {
  if (refusal) throw new Obstacle(refusal.code, refusal.message);
}
