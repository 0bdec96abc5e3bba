import { messageOf, Obstacle } from '../../app/execution/errors';

/** Without it, a file in a shared drive is not found. */
export const ALL_DRIVES = { supportsAllDrives: true };

export function hasDrive(): boolean {
  return typeof Drive !== 'undefined';
}

export function drive(): GoogleAppsScript.Drive {
  if (typeof Drive !== 'undefined') return Drive;
  throw new Obstacle(
    'fault',
    'The script’s Drive service is turned off. Under Extensions → Apps Script → Services, add “Drive API”, version 3.',
  );
}

/** The HTTP status of a failed Drive call; 0 if it has none. */
export function statusOf(error: unknown): number {
  const code = (error as { details?: { code?: number } } | null)?.details?.code;
  return code ?? (/File not found/.test(messageOf(error)) ? 404 : 0);
}

function isOutOfReach(id: string): boolean {
  try {
    return drive().Files.get(id, { fields: 'capabilities(canEdit)', ...ALL_DRIVES }).capabilities?.canEdit === false;
  } catch (error) {
    return statusOf(error) === 404;
  }
}

/** Opening fails in the same words for a lost file and for an outage, so Drive is asked before a file is given up. */
export function openUnlessGone<T>(id: string, open: () => T): T | null {
  try {
    return open();
  } catch (error) {
    if (isOutOfReach(id)) return null;
    throw error;
  }
}
