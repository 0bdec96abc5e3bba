import { openRound, waitingFor } from '../../draft/facts';
import { execute } from '../commands/execute';
import { checkTime, timeLeft, type Execution } from '../execution/execution';
import { isOperator } from '../execution/operator';
import { stateOf } from '../ledger/read';
import { commit, type Change } from '../ledger/write';
import { AUTOMATION } from '../state/events';
import { liveForms } from '../state/evolve-forms';
import type { FormRecord } from '../state/form-record';
import type { State } from '../state/state';
import type { Arrival } from './arrival';
import { expectsReplies, readInbox } from './inbox';
import { looksChanged, readForm } from './responses';
import { dueTimers } from './timers';

const BATCH = 50;

/** Where to look. More is read whenever what is found there could end a stage. */
export interface Search {
  /** Every Form that may hold a response, whole, and the inbox. */
  all?: boolean;
  /** The Forms whose response tabs have grown. */
  hinted?: boolean;
  forms?: string[];
  inbox?: boolean;
}

export interface Intake {
  cutoff: number;
  opening: number;
  /** All that was made up to the cutoff has been judged, so a stage may end. */
  complete: boolean;
  /** A Form turned out to be gone. */
  lost: boolean;
  read: Set<string>;
  /** The Forms that hold responses which were left for next time. */
  later: Set<string>;
}

/** Reads what is new, and judges it in the order it was made, up to the moment that this began. */
export function takeIn(execution: Execution, draft: number, search: Search): Intake {
  const state = stateOf(execution, draft);
  const cutoff = execution.platform.now();
  const opening = state.draft.openings;
  const intake: Intake = { cutoff, opening, complete: false, lost: false, read: new Set(), later: new Set() };
  const { arrivals, inboxRead } = gather(execution, state, search, intake);
  const due = arrivals.filter(({ madeAt }) => madeAt <= cutoff).sort(inOrder);
  const barrier = intake.complete ? -1 : due.findIndex(({ decisive }) => decisive);
  if (barrier >= 0) for (const id of intake.read) intake.later.add(id);
  judge(execution, draft, barrier < 0 ? due : due.slice(0, barrier), intake);
  if (inboxRead && barrier < 0 && execution.inboxWorks) execution.properties.set({ inboxReadAt: cutoff });
  return intake;
}

/** What is made at the very moment of a deadline is in time. */
function inOrder(a: Arrival, b: Arrival): number {
  return a.madeAt - b.madeAt || Number(a.decisive ?? false) - Number(b.decisive ?? false);
}

function gather(
  execution: Execution,
  state: State,
  search: Search,
  intake: Intake,
): { arrivals: Arrival[]; inboxRead: boolean } {
  const replies = expectsReplies(execution, state);
  const readable = replies && isOperator(execution);
  const timers = dueTimers(execution, state, intake.cutoff);
  const live = liveForms(state);
  const read = (forms: FormRecord[], whole: boolean): Arrival[] =>
    forms.flatMap((known) => {
      checkTime(execution);
      const found = readForm(execution, state.draft.id, known, whole);
      if (!found) intake.lost = true;
      else intake.read.add(known.id);
      if (found?.some(({ madeAt }) => madeAt > intake.cutoff)) intake.later.add(known.id);
      return found ?? [];
    });
  const mails = readable && search.inbox ? readInbox(execution, state) : [];
  let responses: Arrival[] = [];
  if (!search.all && !mayEndStage(state, [...timers, ...mails])) {
    const chosen = live.filter(
      (known) => search.forms?.includes(known.id) || (search.hinted && looksChanged(execution, known)),
    );
    responses = read(chosen, false);
    if (!mayEndStage(state, [...responses, ...mails]))
      return { arrivals: [...responses, ...mails], inboxRead: readable && search.inbox === true };
  }
  const rest = read(
    live.filter(({ id }) => !intake.read.has(id) && stateOf(execution, state.draft.id).forms.has(id)),
    true,
  );
  const moreMails = readable && !search.inbox ? readInbox(execution, state) : [];
  // Only the operator can see the heads' replies.
  intake.complete = !intake.lost && (readable || !replies || !openRound(state.draft));
  return { arrivals: [...responses, ...rest, ...mails, ...moreMails, ...timers], inboxRead: readable };
}

/** A replacement counts only if it was made before the round's last answer, which may be in a Form not yet read. */
function mayEndStage({ draft }: State, arrivals: Arrival[]): boolean {
  if (arrivals.some(({ decisive }) => decisive)) return true;
  const round = openRound(draft);
  if (!round) return false;
  const waiting = new Set(waitingFor(round));
  const replaces = arrivals.some(({ lab }) => lab !== undefined && round.asked.has(lab) && !waiting.delete(lab));
  return replaces || waiting.size === 0;
}

function judge(execution: Execution, draft: number, arrivals: Arrival[], intake: Intake): void {
  for (let next = 0; next < arrivals.length;) {
    checkTime(execution);
    const steps: ((change: Change) => void)[] = [];
    for (const arrival of arrivals.slice(next, next + BATCH)) {
      if (steps.length > 0 && timeLeft(execution) <= 0) break;
      const step = arrival.prepare();
      steps.push((change) => {
        if (arrival.decisive) advance(execution, change, { ...intake, cutoff: arrival.madeAt });
        step(change);
      });
    }
    next += steps.length;
    const last = next === arrivals.length;
    commit(execution, draft, (change) => {
      for (const step of steps) step(change);
      if (last) advance(execution, change, intake);
    });
  }
  if (canAdvance(stateOf(execution, draft), intake))
    commit(execution, draft, (change) => advance(execution, change, intake));
}

function canAdvance({ draft }: State, { complete, cutoff, opening }: Intake): boolean {
  const round = openRound(draft);
  return complete && round?.opening === opening && round.lastMoveAt <= cutoff && waitingFor(round).length === 0;
}

/** Closes the open round if it waits for no lab, and no answer that counts can still be unread. */
export function advance(execution: Execution, change: Change, intake: Intake): void {
  if (canAdvance(change.state, intake))
    execute(execution, change, { type: 'advance' }, { actor: AUTOMATION, cutoff: intake.cutoff });
}
