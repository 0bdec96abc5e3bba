import type { Draft, Submission } from '../../draft/model';
import type { Settings } from '../state/settings';

/** What a letter is written from. The draft is as it stands now, which may be long after the event. */
export interface LetterContext {
  draft: Draft;
  settings: Settings;
  now: number;
  /** In the Sheet's zone, with the zone named. Each use is a call to Google, so never one for each student. */
  formatTime: (time: number) => string;
  sheetUrl: string;
  publicRecordUrl: string | null;
  registrationUrl: string | null;
  /** The registration Form, filled in. Notes that would make the link too long are left out. */
  prefilled: (submission: Submission) => { url: string; withNotes: boolean } | null;
  labFormUrl: (lab: string) => string | null;
  photoUrl: (file: string) => string;
  /** Set when this message invites a reply. The subject must end with it, whole. */
  replyTag: string | null;
}
