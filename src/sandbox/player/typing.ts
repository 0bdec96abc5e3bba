// The admin types the lists into their tabs, as text.
import type { Head } from '../../draft/model';
import type { Player } from './player';
import { granted, request } from './sidebar';
import type { LabEntry, ProjectEntry, RosterRow } from './types';

function retype({ workspace }: Player, tab: string, rows: (string | number | null | undefined)[][]): void {
  workspace.clearTab(tab);
  const cells = rows.map((row) => row.map((cell) => (String(cell ?? '') === '' ? '' : `'${cell}`)));
  workspace.type(tab, 1, 1, cells);
}

export function typeLabs(player: Player, labs: LabEntry[]): void {
  retype(player, 'Labs', [
    ['ID', 'Name', 'Quota', 'Heads', 'Active', 'Description', 'Link'],
    ...labs.map(({ id, name, quota, heads, active = true, description, link }) => [
      id,
      name,
      quota,
      heads.map(writtenHead).join('\n'),
      active ? 'yes' : 'no',
      description,
      link,
    ]),
  ]);
}

function writtenHead(head: string | Head): string {
  if (typeof head === 'string') return head;
  if (!head.name) return head.email;
  return /,|&|\band\b/i.test(head.name) ? `"${head.name}" <${head.email}>` : `${head.name} <${head.email}>`;
}

export function typeProjects(player: Player, projects: ProjectEntry[]): void {
  granted(request(player, { type: 'add-projects' }));
  retype(player, 'Projects', [
    ['ID', 'Lab', 'Title', 'Places', 'Description', 'Link'],
    ...projects.map(({ id, lab, title, places, description, link }) => [id, lab, title, places, description, link]),
  ]);
}

export function typeRoster(player: Player, roster: RosterRow[]): void {
  granted(request(player, { type: 'add-roster' }));
  const others = [...new Set(roster.flatMap(({ columns = {} }) => Object.keys(columns)))];
  retype(player, 'Roster', [
    ['Email', 'Student number', 'Given name', 'Family name', 'Priority', ...others],
    ...roster.map(({ email, number, givenName, familyName, priority, columns = {} }) => {
      const texts = new Map(Object.entries(columns));
      return [email, number, givenName, familyName, priority, ...others.map((heading) => texts.get(heading))];
    }),
  ]);
}
