import { describe, expect, it } from 'vitest';
import { granted, MINUTE } from '../../src/sandbox/player';
import { registrationAnswers } from '../../src/sandbox/player/ranking-page';
import { madeUpCohort } from '../../src/sandbox/sample';
import { catchUp, CLOSES, inRegistration } from './cast';
import { expectAtRest } from './outcome';

const { labs, students } = madeUpCohort({ students: 210, labs: 3, rounds: 2, seed: 6 });
const punctual = students.slice(0, 200);
const late = students.slice(200);
const addresses = (people: { email: string }[]) => people.map(({ email }) => email).sort();

/** The last punctual student submits at the deadline itself, and the first late one a millisecond after it. */
function rush(responsesOrder: 'oldest-first' | 'shuffled', startAt: number | null) {
  const department = inRegistration({ labs, switches: { responsesOrder } });
  granted(department.command({ type: 'set-schedule', schedule: { startAt, lotteryAt: null } }));
  const { workspace } = department;
  const form = workspace.form(department.draft().form!.id)!;
  workspace.advance(CLOSES - MINUTE - workspace.now());
  const submissions = students.map((student, i) => {
    workspace.advance(i < punctual.length ? MINUTE / punctual.length : 1);
    const result = workspace.submitForm(form.id, {
      by: student.email,
      answers: registrationAnswers(form.items, labs, student),
    });
    if (!result.accepted) throw new Error(result.message);
    return result;
  });
  expect(form.responses[199]!.at).toBe(CLOSES);
  workspace.advance(3 * MINUTE);
  return { department, submissions };
}

describe('200 submissions in the last minute and 10 just after it, all read late', () => {
  it('are all judged although only 30 triggers can start, and the late ones are held', () => {
    const { department, submissions } = rush('oldest-first', null);
    const executions = department.workspace.fireSubmit(submissions);
    expect(executions.filter(({ calls }) => calls > 0)).toHaveLength(30);
    catchUp(department);
    const draft = department.draft();
    expect(addresses(draft.students)).toEqual(addresses(punctual));
    expect(draft.students.filter((student) => student.late)).toEqual([]);
    expect(addresses(draft.held)).toEqual(addresses(late));
    expectAtRest(department);
    expect(Math.max(...[...executions, ...department.log].map(({ seconds }) => seconds))).toBeLessThan(300);
  });

  it('count in a start that was scheduled for the deadline, when the other triggers come while the first works', () => {
    const { department, submissions } = rush('shuffled', CLOSES);
    const { workspace } = department;
    const waiting = submissions.slice(1);
    const beforeCall = ({ number }: { number: number }) =>
      void (number % 500 === 0 && workspace.fireSubmit(waiting.splice(0, 40)));
    workspace.fireSubmit(submissions[0]!, { faults: { beforeCall } });
    expect(waiting).toEqual([]);
    catchUp(department);
    const draft = department.draft();
    expect(draft.round).toBe(1);
    expect(addresses(draft.students)).toEqual(addresses(punctual));
    expect(addresses(draft.refused)).toEqual(addresses(late));
    expectAtRest(department);
  });

  it('count in an admin’s start, when no trigger has run at all', () => {
    const { department } = rush('oldest-first', null);
    granted(department.command({ type: 'start' }));
    expect(addresses(department.draft().students)).toEqual(addresses(punctual));
    expectAtRest(department);
  });
});
