import { departmentOf } from '../player';
import type { Rehearsal } from './rehearsal';

const BEAT_MILLISECONDS = 1000;

/** Lets the virtual clock follow the real one, with its ticks. Returns how to stop. */
export function keepTime(rehearsal: Rehearsal, afterBeat: () => void): () => void {
  let last = Date.now();
  const timer = setInterval(() => {
    const now = Date.now();
    beat(rehearsal, Math.max(0, now - last));
    last = now;
    afterBeat();
  }, BEAT_MILLISECONDS);
  return () => clearInterval(timer);
}

/** After someone acts the tick comes at once, where Google would leave them waiting for up to a minute. */
export function beat(rehearsal: Rehearsal, milliseconds: number): void {
  rehearsal.workspace.advance(milliseconds);
  const ticks = rehearsal.workspace.fireClock({ early: rehearsal.stirred });
  rehearsal.stirred = false;
  if (ticks.length > 0) rehearsal.revision += 1;
}

export function advance({ workspace }: Rehearsal, hours: number): null {
  departmentOf(workspace).wait(hours * 60);
  return null;
}
