/** What Google refuses. It reaches the script as an exception of its own realm; any other error is the sandbox's fault. */
export class ServiceError extends Error {
  constructor(
    message: string,
    /** The HTTP status, for a refusal by an advanced service. */
    readonly status?: number,
    /** Its code for the cause, which is never translated. */
    readonly reason?: string,
  ) {
    super(message);
  }
}

export function refuse(message: string): never {
  throw new ServiceError(message);
}
