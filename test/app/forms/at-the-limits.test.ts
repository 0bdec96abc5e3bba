import { describe, expect, it } from 'vitest';
import { ANA, at, DAY, failures, formOf, granted, LABS, lastMail, student } from '../department';

const projects = Array.from({ length: 500 }, (_, n) => ({
  id: `p${n}`,
  lab: LABS[n % LABS.length]!.id,
  title: `Topic ${n}`,
  description: `About ${n}`,
  link: `https://example.edu/${n}`,
  places: 1,
}));

describe('500 projects in 4 rounds, on a slow Google', () => {
  it('fit the Form and the catalogue, and a choice reworded by hand is put back within the time of an execution', () => {
    const d = at('set-up', { projects });
    d.workspace.setCosts('slow');
    granted(d.create({ rounds: 4, closesAt: d.workspace.now() + DAY }));
    const dropdowns = () => formOf(d).items.filter(({ type }) => type === 'LIST');
    const offered = dropdowns().map(({ choices }) => [...choices]);
    expect(offered.flat()).toHaveLength(2000);
    expect(d.read('registration-form')).toContain('About 499');

    const { id, choices } = dropdowns()[3]!;
    d.workspace.editQuestion(formOf(d).id, id, { choices: [...choices.slice(0, -1), 'Reworded'] });
    d.register(student(ANA, 'p0', 'p1', 'p2', 'Reworded'));
    expect(lastMail(d, ANA).text).toContain('Reworded');
    expect(dropdowns().map(({ choices }) => choices)).toEqual(offered);
    expect(Math.max(...d.log.map(({ seconds }) => seconds))).toBeLessThanOrEqual(330);
    expect(failures(d)).toEqual([]);
  });
});
