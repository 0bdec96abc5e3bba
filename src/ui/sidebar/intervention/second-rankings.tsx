import type { JSX } from 'preact';
import { Points } from '../../parts/layout';
import { useDraft } from '../../server/context';
import { figure, plural } from '../../text/words';
import { unplaced } from '../facts';
import { HoldWarning } from '../mail-notes';
import { Open } from '../navigation';
import { Finish, Task } from '../task';

export function SecondRankings(): JSX.Element | null {
  const draft = useDraft();
  const students = unplaced(draft);
  const given = students.filter(({ secondRanks }) => secondRanks).length;
  const invite = <Invite count={students.length - given} />;
  if (!draft.secondRankingsInvited)
    return draft.labs.some(({ vacancy }) => vacancy > 0) ? <Open task={invite}>Invite second rankings…</Open> : null;
  return (
    <div class="stack tight">
      <p class="quiet">
        {figure(given)} of {plural(students.length, 'unplaced student')} gave a second ranking.
      </p>
      <div class="spread">
        {given < students.length && (
          <Open task={invite}>{given === 0 ? 'Invite them again…' : 'Invite the others again…'}</Open>
        )}
        {draft.secondForm?.url && (
          <a href={draft.secondForm.url} target="_blank" rel="noreferrer">
            Their Form
          </a>
        )}
      </div>
    </div>
  );
}

function Invite({ count }: { count: number }): JSX.Element {
  return (
    <Task title="Invite second rankings?">
      <Points
        of={[
          `${plural(count, 'unplaced student is', 'unplaced students are')} sent a Form that lists only what has vacancies. It tells them that they have no lab yet.`,
          'You see each second ranking beside the first, and a proposal tries it first.',
          'It places nobody, and the lottery does not use it. Give them time before you go on.',
        ]}
      />
      <HoldWarning consequence="The invitations wait until mail is turned on." />
      <Finish command={{ type: 'invite-second-rankings' }} done="The invitations are in the Outbox.">
        Invite {plural(count, 'student')}
      </Finish>
    </Task>
  );
}
