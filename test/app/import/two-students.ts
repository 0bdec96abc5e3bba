import { expect } from 'vitest';
import { ANA, rankingsIn } from '../tables/read';

export const BEN = 'ben@example.edu,008,Ben,Ng';
export const ANA_RANKED = `${ANA},soil,optics`;
export const BOTH_RANKED = [ANA_RANKED, `${BEN},robots,soil`];

/** The file gives these students, with no question and no fault. */
export function reads(file: string, students = BOTH_RANKED): void {
  expect(rankingsIn(file)).toMatchObject({ complaints: [], students });
}
