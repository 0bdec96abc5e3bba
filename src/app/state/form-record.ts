import type { ItemPlan } from '../ports/forms';

export interface FormPlan {
  /** The opening that a lab's Form asks about; 0 for registration. Items are kept within one, and replaced between two. */
  opening: number;
  description: string;
  items: ItemPlan[];
}

export interface PlacedItem {
  key: string;
  id: number;
  fingerprint: string;
  /** The `entry.N` parameter that prefills it. */
  entry?: string;
}

/** What was put into a Form. */
export interface FormContent {
  opening: number;
  description: string;
  items: PlacedItem[];
}

export interface FormRecord {
  id: string;
  /** `null` for the registration Form. */
  lab: string | null;
  url: string;
  editUrl: string;
  /** A fingerprint of who may answer and edit it; `null` until it has been shared. */
  audience: string | null;
  editors: string[];
  /** What is left to do by hand, and what an admin has said is done. */
  steps: string[];
  stepsDone: string[];
  /** When it was last shared, and since when that has met failures that may pass. */
  sharedAt: number | null;
  failingSince: number | null;
  linked: boolean;
  /** The id of its response tab, once that has been found. */
  tab: number | null;
  content: FormContent | null;
  /** Every item that the product ever put there, by id. */
  items: Map<number, { key: string; opening: number }>;
  open: boolean;
  /** It may hold a response that has not been judged. */
  live: boolean;
  judged: number;
  /** When the latest judged response was made. */
  judgedUpTo: number;
}
