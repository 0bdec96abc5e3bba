/** A message in one of the operator's threads. */
export interface IncomingMail {
  id: string;
  at: number;
  /** As Gmail gives it: an address, or `Name <address>`. */
  from: string;
  subject: string;
  /** Either may be empty. Both keep quoted history. */
  text: string;
  html: string;
  /** By lower-case name; `''` when absent. */
  header: (name: string) => string;
}

export interface Letter {
  subject: string;
  text: string;
  html: string;
  attachment?: { name: string; text: string };
}
