/** Placed students by the rank that they gave their lab: `byRank[0]` counts first choices. */
export interface Alignment {
  byRank: number[];
  unranked: number;
}

export interface PhaseCount {
  /** `Round 1`, …, `Intervention`, `Lottery`. */
  label: string;
  placed: number;
  /** For all labs, the students still unplaced after it; for one lab, its quota still unfilled. */
  remaining: number;
}

/** Shares run from 0 to 1. */
export interface Statistics {
  /** An imported draft's quotas are not known. */
  imported: boolean;
  /** `day` is a local date, as in `2026-07-01`. */
  perDay: { day: string; count: number; deadline: boolean }[];
  labs: { id: string; name: string; supply: number; demand: number; actual: number; perPhase: PhaseCount[] }[];
  perPhase: PhaseCount[];
  alignment: Alignment;
  lotteryAlignment: Alignment;
  /** `null` while nobody is placed. */
  borda: number | null;
  trend: { draft: number; year: number; shares: { id: string; name: string; share: number }[] }[];
}
