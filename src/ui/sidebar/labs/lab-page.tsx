import type { JSX } from 'preact';
import type { LabView, StudentView } from '../../../app/api/view';
import { Counts, Figures, Held, Section } from '../../parts/layout';
import { LongList } from '../../parts/long-list';
import { Notice } from '../../parts/notice';
import { useDraft } from '../../server/context';
import { choiceOf, idsOf, rankName } from '../../text/choices';
import { figure, fullName, howPlaced } from '../../text/words';
import { LabCorrections } from '../corrections/corrections';
import { Task } from '../task';
import { SendMembers } from './send-members';

export function LabPage({ id }: { id: string }): JSX.Element | null {
  const { labs, students } = useDraft();
  const lab = labs.find((one) => one.id === id);
  if (!lab) return null;
  const members = students.filter(({ placement }) => placement?.lab === id);
  return (
    <Task title={lab.name}>
      {lab.closed && <Notice tone="info">This lab is closed, and can be given nobody.</Notice>}
      <Figures
        of={[
          ['Placed', lab.placed],
          ['Quota', lab.quota],
          ['Ranked by', lab.rankedBy],
        ]}
      />
      <p class="quiet">
        {lab.heads.length === 0 ? 'It has no head.' : `Headed by ${lab.heads.map(({ email }) => email).join(', ')}`}
      </p>
      {members.length > 0 && (
        <Section title="Members">
          <LongList items={members}>
            {(student) => (
              <Line
                key={student.email}
                student={student}
                about={[projectTitle(lab, student.placement && choiceOf(student.placement)), howPlaced(student)]}
              />
            )}
          </LongList>
        </Section>
      )}
      <SendMembers lab={lab} />
      <Rankers lab={lab} />
      {lab.projects.length > 0 && (
        <Section title="Projects">
          <Counts
            label="Projects"
            headings={['Project', '1st choice', 'Students', 'Places']}
            keys={lab.projects.map((project) => project.id)}
            rows={lab.projects.map(({ title, firstChoices, placed, places }) => [
              title,
              firstChoices,
              <Held count={placed} limit={places} />,
              places,
            ])}
          />
        </Section>
      )}
      <LabCorrections lab={lab} />
    </Task>
  );
}

function projectTitle({ projects }: LabView, choice: string | null | undefined): string {
  return projects.find(({ id }) => id === choice)?.title ?? '';
}

function Line({ student, about }: { student: StudentView; about: string[] }): JSX.Element {
  return (
    <li>
      {fullName(student)} <small>{[student.email, ...about].filter(Boolean).join(' · ')}</small>
    </li>
  );
}

function Rankers({ lab }: { lab: LabView }): JSX.Element {
  const { students, roundCount } = useDraft();
  const ids = new Set<string | undefined>(idsOf(lab));
  const byRank = Array.from({ length: roundCount }, (_, index) =>
    students.filter(({ ranks }) => ids.has(ranks[index])),
  );
  return (
    <Section title="Who ranked it">
      {byRank.every((rankers) => rankers.length === 0) && <p class="quiet">Nobody.</p>}
      {byRank.map(
        (rankers, index) =>
          rankers.length > 0 && (
            <details key={index}>
              <summary>
                {rankName(index + 1)} ({figure(rankers.length)})
              </summary>
              <LongList items={rankers} first={25}>
                {(student) => (
                  <Line key={student.email} student={student} about={[projectTitle(lab, student.ranks[index])]} />
                )}
              </LongList>
            </details>
          ),
      )}
    </Section>
  );
}
