export interface Settings {
  /** What people see the draft called, in Forms and mail. */
  title: string;
  /** Lower case. Empty allows all. */
  domains: string[];
  admins: string[];
  mail: 'hold' | 'live';
  replies: boolean;
  roundHours: number | null;
  onDeadline: 'wait' | 'close';
  /** A regular expression that a whole student number must match; `''` allows any. */
  numberPattern: string;
  rosterOnly: boolean;
  privacyNotice: string;
}

export const DEFAULT_SETTINGS: Settings = {
  title: 'Research lab draft',
  domains: [],
  admins: [],
  mail: 'hold',
  replies: false,
  roundHours: null,
  onDeadline: 'wait',
  numberPattern: '',
  rosterOnly: false,
  privacyNotice: '',
};

/** Something wrong in a tab that people type. */
export interface CellFault {
  /** As in `C4`. */
  cell: string;
  message: string;
}
