import type { Aim } from '../../draft/model';

export const AIM_TEXTS: Record<Aim, { name: string; meaning: string }> = {
  total: { name: 'Best overall', meaning: 'The average rank is as good as it can be.' },
  first: { name: 'Most first choices', meaning: 'As many 1st choices as can be, even if others get low ones.' },
  worst: { name: 'Fewest low choices', meaning: 'As few low choices as can be, even if fewer get their 1st.' },
};

export function averageRank({ placed, rankSum }: { placed: number; rankSum: number }): string {
  return placed > 0 ? (rankSum / placed).toFixed(2) : '–';
}

/** How many ranks it takes to show all of these counts. */
export function ranksInUse(counts: { byRank: number[] }[]): number[] {
  const last = Math.max(1, ...counts.flatMap(({ byRank }) => byRank.map((count, i) => (count > 0 ? i + 1 : 0))));
  return Array.from({ length: last }, (_, i) => i + 1);
}
