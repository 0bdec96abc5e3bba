import type { Draw } from '../../draft/model';
import type { Store } from '../ports/platform';
import type { Progress } from '../state/events';
import type { Settings } from '../state/settings';

export interface Install {
  format: number;
  spreadsheet: string;
  operator: string;
  since: number;
}

/** Where a ledger ended when it was last written. */
export interface LedgerHead extends Progress {
  tab: number;
  sequence: number;
  checksum: string;
  endedAt: number | null;
}

export interface Problem {
  code: string;
  message: string;
  since: number;
  mailed: boolean;
  /** `unlisted`: the sidebar has its own way to show it. `unmailed`: it passes by itself. */
  treatment?: 'unlisted' | 'unmailed';
}

/** The worker's notes to itself. Losing them costs only time. */
export interface WorkerNotes {
  /** The `wanted` flag, and each ledger's last checksum by draft, as they were when the work was last done. */
  wanted: string;
  served: Record<number, string>;
  /** When the operator last ran Set up. */
  installed: number;
  /** Ended drafts that still have work, with how many of their messages wait; 0 if it is not mail. */
  lingering: Record<number, number>;
  /** How many of each draft's messages are uncertain, failed or bounced, where any are. */
  unsent: Record<number, number>;
  dueAt: number | null;
  /** The last pass ran out of time. */
  cutShort: boolean;
  sweptAt: number;
  lastRunAt: number | null;
  sweeps: number;
  mailPerDay: number;
  /** Fingerprints of what the generated tabs show. */
  shown: Record<string, string>;
}

export type KeptDraw = Omit<Draw, 'pool' | 'outcome'> & { outcome: Omit<NonNullable<Draw['outcome']>, 'labs'> | null };

/** A value takes at most 9 KB, and each has one writer or is written under the ledger's lock. */
export interface StoredProperties {
  install: Install;
  /** Changes whenever there may be work that no ledger shows yet. */
  wanted: string;
  memo: WorkerNotes;
  problems: Problem[];
  /** The last that had no fault. */
  settings: Partial<Settings>;
  /** The name of a tab that is being made, so that a kill does not leave it looking like a stranger's. */
  making: string;
  inboxReadAt: number;
  /** How many rows of the registration Form's tab were found to belong to no response. */
  surplus: { form: string; rows: number };
  publicWanted: boolean;
  publicRecord: { id: string; url: string; audience: string };
  [key: `tab.${string}`]: number;
  [key: `head.${number}`]: LedgerHead;
  [key: `forms.${number}`]: string[];
  [key: `draw.${number}.${number}`]: KeptDraw;
}

export interface Properties {
  get<K extends keyof StoredProperties>(key: K): StoredProperties[K] | undefined;
  /** Writes the values that differ, in one call. */
  set(values: Partial<StoredProperties>): void;
  put<K extends keyof StoredProperties>(key: K, value: StoredProperties[K]): void;
  /** The ids of the Sheet's drafts, oldest first. */
  drafts(): number[];
  refresh(): void;
  forget(matching: RegExp): void;
}

export function createProperties(store: Store): Properties {
  let loaded: Record<string, string> | null = null;
  const all = (): Record<string, string> => (loaded ??= store.load());
  const set = (values: object): void => {
    const changed = Object.entries(values)
      .map(([key, value]) => [key, JSON.stringify(value)] as const)
      .filter(([key, text]) => loaded?.[key] !== text);
    if (changed.length === 0) return;
    store.save(Object.fromEntries(changed));
    if (loaded) Object.assign(loaded, Object.fromEntries(changed));
  };
  return {
    get: (key) => {
      const text = all()[key];
      return text === undefined ? undefined : JSON.parse(text);
    },
    set,
    put: (key, value) => set({ [key]: value }),
    drafts: () =>
      Object.keys(all())
        .flatMap((key) => (key.startsWith('head.') ? [Number(key.slice('head.'.length))] : []))
        .sort((a, b) => a - b),
    refresh: () => {
      loaded = null;
    },
    forget: (matching) => {
      for (const key of Object.keys(all())) if (matching.test(key)) store.remove(key);
      loaded = null;
    },
  };
}

/** A property takes 9 KB, and a character up to three bytes. */
export function fitsAProperty(value: unknown): boolean {
  return JSON.stringify(value).replace(/[^ -~]/g, '...').length < 8000;
}

export function latestDraft(properties: Properties): number | null {
  return properties.drafts().pop() ?? null;
}

export function workerNotesOf(properties: Properties): WorkerNotes {
  return {
    wanted: '',
    served: {},
    installed: 0,
    lingering: {},
    unsent: {},
    dueAt: null,
    cutShort: false,
    sweptAt: 0,
    lastRunAt: null,
    sweeps: 0,
    mailPerDay: 0,
    shown: {},
    ...properties.get('memo'),
  };
}
