import { closeSync, openSync, readSync } from 'node:fs';
import { readTable } from '../app/tables/file';
import { isRefusal } from '../draft/commands';
import { LIMITS } from '../draft/limits';

const WHY_UNREADABLE = new Map([
  ['ENOENT', 'There is no such file. Check the name and the folder.'],
  ['ENOTDIR', 'There is no such file. Check the name and the folder.'],
  ['EISDIR', 'This is a folder. Name a file in it.'],
  ['EACCES', 'You may not read this file. Check its permissions.'],
  ['EBUSY', 'Another program has this file open. Close it there.'],
]);

/** At most one byte past the limit is read: enough to refuse a file of any size, or an endless one, at once. */
export function readInput(path: string, limit: number = LIMITS.importBytes): Buffer {
  const buffer = Buffer.allocUnsafe(limit + 1);
  let length = 0;
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (let read = -1; read !== 0 && length < buffer.length; length += read)
      read = readSync(file, buffer, length, buffer.length - length, null);
    return buffer.subarray(0, length);
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new Error(`${path}: ${WHY_UNREADABLE.get(code) ?? `It cannot be read (${message}).`}`, { cause });
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function readRows(path: string): string[][] {
  const table = readTable(readInput(path));
  if (isRefusal(table)) throw new Error(`${path}: ${table.message}`);
  return table.rows;
}
