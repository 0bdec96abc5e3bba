import { ordinal } from '../../draft/text';
import type { Answers, FormItem } from '../workspace';
import type { StudentEntry } from './types';

interface ShownLab {
  id: string;
  name: string;
  projects?: { id: string; title: string }[];
}

/** Whether this is a Form for rankings that asks for no name, as the one for second rankings is. */
export function isSecondRanking(items: FormItem[]): boolean {
  const titles = items.map(({ title }) => title);
  return titles.includes(`${ordinal(1)} choice`) && !titles.includes('Given name');
}

export function registrationAnswers(items: FormItem[], labs: ShownLab[], student: Partial<StudentEntry>): Answers {
  const answers: Answers = {};
  const fill = (title: string, text: string | null | undefined): void => {
    const item = items.find((candidate) => candidate.title === title);
    if (item && text) answers[item.id] = item.type === 'LIST' ? labelOf(text, labs, item.choices) : text;
  };
  fill('Given name', student.givenName);
  fill('Family name', student.familyName);
  fill('Student number', student.number);
  student.ranks?.forEach((id, i) => fill(`${ordinal(i + 1)} choice`, id));
  student.notes?.forEach((note, i) => fill(`Note to your ${ordinal(i + 1)} choice`, note));
  return answers;
}

/** The option that a student would take for this lab or project. If the Form has none, what a stale page would send. */
function labelOf(id: string, labs: ShownLab[], options: string[]): string {
  const bare = (option: string): string => option.replace(/ \([^()]*\bseats?\b[^()]*\)$/, '');
  const lab = labs.find((one) => one.id === id);
  if (lab) return options.find((option) => option === lab.name || bare(option) === lab.name) ?? lab.name;
  const owner = labs.find(({ projects = [] }) => projects.some((project) => project.id === id));
  const title = owner?.projects?.find((project) => project.id === id)?.title;
  if (!owner || title === undefined) return id;
  // Once the lab's name and the title are taken out, nothing is left of the right option but punctuation and perhaps the id.
  const fits = (option: string): boolean =>
    option.includes(owner.name) &&
    option.replace(owner.name, '').includes(title) &&
    !/[\p{L}\p{N}]/u.test(option.replace(owner.name, '').replace(title, '').replace(id, ''));
  return options.find((option) => fits(bare(option))) ?? id;
}
