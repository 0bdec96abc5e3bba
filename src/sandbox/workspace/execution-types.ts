export type ExecutionKind = 'sidebar' | 'menu' | 'open' | 'submit' | 'clock';

/** Service calls count from 1, and every method of every Google object is one, `getRange` and `Utilities` included. */
export interface Faults {
  /** The execution dies instead of making this call. Every later call fails without effect. */
  killAt?: number;
  /** What a kill does to Sheet writes not yet flushed: `kept` (the default), `dropped`, or the last one `torn` half-way. */
  unflushed?: 'kept' | 'dropped' | 'torn';
  /** This call throws a transient error, without effect. */
  failAt?: number;
  /** With `failAt`: the call takes effect, and throws all the same. */
  failAfterEffect?: boolean;
  /** Runs before each call, while the execution is paused. It may use the whole workspace, and run other executions. */
  beforeCall?: (call: { number: number; name: string }) => void;
}

export interface ExecutionOptions {
  /** Defaults to the Sheet's owner. */
  user?: string;
  /** Defaults to `sidebar`. */
  kind?: ExecutionKind;
  faults?: Faults;
  /** Presses a button of an alert. By default that is OK or YES. */
  answer?: (alert: Alert) => AlertButton;
}

export type AlertButton = 'OK' | 'CANCEL' | 'YES' | 'NO' | 'CLOSE';

export interface Alert {
  kind: 'alert';
  title: string;
  text: string;
  buttons: AlertButton[];
}

export interface Page {
  kind: 'sidebar' | 'dialog';
  title: string;
  html: string;
  width: number | null;
  height: number | null;
}

export type Shown =
  | Alert
  | Page
  | { kind: 'toast'; title: string; text: string }
  /** Google's consent screen, which ends the execution. */
  | { kind: 'consent'; scopes: string[] };

export interface Menu {
  title: string;
  /** Null is a separator. */
  items: ({ caption: string; functionName: string } | null)[];
}

export interface Execution {
  functionName: string;
  kind: ExecutionKind;
  user: string;
  startedAt: number;
  /** What the function returned, as plain data; null after an error or a kill. */
  value: unknown;
  /** The message of what was thrown, of the time limit, or of Google's refusal to start. Null after `killAt`. */
  error: string | null;
  stack: string | null;
  /** By `killAt` or by the time limit. */
  killed: boolean;
  calls: number;
  /** Such as `Range.getValues`, in order. */
  callNames: string[];
  /** Modelled seconds. */
  seconds: number;
  /** Real milliseconds on this machine, the sandbox's own share included. */
  cpuMs: number;
  logs: { level: 'log' | 'info' | 'warn' | 'error'; text: string }[];
  /** The longest that it held the script lock, and waited for it, in modelled seconds. */
  lockHeldSeconds: number;
  lockWaitSeconds: number;
  shown: Shown[];
  menus: Menu[];
}
