import {
  candidates,
  openRound,
  phaseOf,
  placements,
  membersByLab,
  seats,
  standingDraw,
  suggestedQuotas,
  taken,
} from '../../draft/facts';
import type { Draft, Round } from '../../draft/model';
import { byCodeUnit, fullName } from '../../draft/text';
import { viewVersionOf } from '../commands/once';
import type { Execution } from '../execution/execution';
import { mailForecast } from '../outbox/forecast';
import { formOf } from '../state/evolve-forms';
import { bestStatus, requestsOf } from '../state/requests';
import type { State } from '../state/state';
import { rosterOf } from '../tables/typed-tabs';
import { missingFrom } from './roster';
import type { DraftView, FormView, LabView, RoundView, StudentView } from './view';

const REFUSALS_SHOWN = 200;

export function draftView(execution: Execution, state: State): DraftView {
  const { draft } = state;
  const phase = phaseOf(draft);
  const roster = phase === 'registration' ? rosterOf(execution) : null;
  return {
    id: draft.id,
    phase,
    opening: viewVersionOf(draft),
    roundCount: draft.roundCount,
    round: openRound(draft)?.number ?? null,
    closesAt: draft.closesAt,
    schedule: draft.schedule,
    form: formView(state, null),
    labs: labViews(state),
    students: studentViews(draft),
    held: [...draft.held.values()].map((held) => ({ email: held.email, name: fullName(held), madeAt: held.madeAt })),
    allowed: [...draft.allowed],
    refused: draft.refused.slice(-REFUSALS_SHOWN).reverse(),
    rounds: draft.rounds.map((round) => roundView(state, round)),
    draws: draft.draws.map(({ number, frozenAt, quotas, named, outcome, voided }) => ({
      number,
      frozenAt,
      tickets: quotas.reduce((sum, share) => sum + share.seats, 0),
      named,
      sources: outcome?.sources ?? null,
      voided: voided && { by: voided.by, reason: voided.reason },
    })),
    roster: roster && {
      expected: roster.people.length,
      missing: missingFrom(draft, roster.people),
      faults: roster.faults,
    },
    mailForecast: mailForecast(execution, state, roster?.people.length),
  };
}

function formView(state: State, lab: string | null): FormView | null {
  const form = formOf(state, lab);
  if (!form) return null;
  const { id, url, editUrl, open, steps } = form;
  return { id, url: form.content && steps.length === 0 && (open || !form.live) ? url : null, editUrl, open, steps };
}

function labViews(state: State): LabView[] {
  const { draft } = state;
  const placed = placements(draft);
  const members = membersByLab(draft);
  const suggested = new Map(
    draft.call && !draft.ended ? suggestedQuotas(draft).map((share) => [share.lab, share.seats]) : [],
  );
  const rankings = [...draft.students.values()].map(({ choices }) => choices);
  return [...draft.labs.values()].map(({ id, name, quota, heads }) => ({
    id,
    name,
    quota,
    heads,
    firstChoices: rankings.filter((choices) => choices[0]?.lab === id).length,
    rankedBy: rankings.filter((choices) => choices.some(({ lab }) => lab === id)).length,
    placed: members.get(id)?.length ?? 0,
    vacancy: quota - (members.get(id)?.length ?? 0),
    lotteryQuota: draft.lotteryQuotas?.get(id) ?? 0,
    suggestedQuota: suggested.get(id) ?? 0,
    requested: (draft.call?.requests.get(id)?.students ?? []).filter(
      (email) => draft.students.has(email) && !placed.has(email),
    ),
    form: formView(state, id),
  }));
}

function studentViews(draft: Draft): StudentView[] {
  const placed = placements(draft);
  const tickets = new Map(standingDraw(draft)?.pool.map((email, i) => [email, i + 1]));
  return [...draft.students.values()]
    .sort((a, b) => byCodeUnit(a.email, b.email))
    .map(({ email, number, givenName, familyName, choices, madeAt, late }) => {
      const placement = placed.get(email);
      return {
        email,
        number,
        givenName,
        familyName,
        ranks: choices.map(({ lab }) => lab),
        madeAt,
        late,
        placement: placement ? { lab: placement.lab, via: placement.via } : null,
        ticket: tickets.get(email) ?? null,
      };
    });
}

function roundView(state: State, round: Round): RoundView {
  const { draft } = state;
  const { number, openedAt, closedAt, deadline } = round;
  const requests = round === openRound(draft) ? requestsOf(state, round) : null;
  return {
    number,
    openedAt,
    closedAt,
    deadline,
    asked: [...round.asked].map(([lab, { answer }]) => ({
      lab,
      seats: seats(draft, number, lab),
      candidates: candidates(draft, round, lab),
      answer: answer && { take: taken(draft, round, lab), by: answer.by, via: answer.via, madeAt: answer.madeAt },
      request: bestStatus(requests?.get(lab) ?? []),
    })),
    skipped: [...round.skipped].map(([lab, { why }]) => ({ lab, why })),
  };
}
