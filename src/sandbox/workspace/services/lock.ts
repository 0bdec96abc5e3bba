import { releaseLocks, spend, type HeldLock } from '../runtime/active-execution';
import { defineClass, method, type Self } from '../runtime/service';
import { refuse } from '../service-error';

interface LockSelf extends Self {
  kind: HeldLock['kind'];
}

/** A paused holder cannot go on while another waits, so the wait always fails. It is cut short to keep the clock sane. */
const LONGEST_WAIT_SECONDS = 10;

const holds = (self: LockSelf): boolean => self.active.locks.some(({ holder }) => holder === self);

/** A second Lock object of the same execution waits like anyone else's. */
function tryLock(self: LockSelf, timeout: number): boolean {
  const { active, kind } = self;
  if (holds(self)) return true;
  const rivals = active.machine.running.filter(
    (other) => other.script === active.script && (kind !== 'user' || other.user === active.user),
  );
  if (!rivals.some((other) => other.locks.some((lock) => lock.kind === kind))) {
    active.locks.push({ kind, holder: self, sinceMicros: active.micros });
    return true;
  }
  const seconds = Math.min(Math.max(timeout, 0) / 1000, LONGEST_WAIT_SECONDS);
  if (kind === 'script') active.record.lockWaitSeconds = Math.max(active.record.lockWaitSeconds, seconds);
  spend(active, seconds);
  return false;
}

const Lock = defineClass<LockSelf>(
  'Lock',
  {},
  {
    tryLock: method('ask', 'int', tryLock),
    waitLock: method('ask', 'int', (self, timeout: number) => {
      if (!tryLock(self, timeout)) refuse('Lock timeout: another process was holding the lock for too long.');
    }),
    hasLock: method('ask', '', holds),
    releaseLock: method('ask', '', (self) => releaseLocks(self.active, ({ holder }) => holder === self)),
  },
);

export const LockService = defineClass<Self>(
  'LockService',
  {},
  {
    getScriptLock: method('ask', '', ({ active }) => Lock.create({ active, kind: 'script' })),
    getDocumentLock: method('ask', '', ({ active }) => Lock.create({ active, kind: 'document' })),
    getUserLock: method('ask', '', ({ active }) => Lock.create({ active, kind: 'user' })),
  },
);
