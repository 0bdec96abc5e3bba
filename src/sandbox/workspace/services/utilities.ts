import { createHash } from 'node:crypto';
import { formatDate } from '../date-pattern';
import { spend, type ActiveExecution } from '../runtime/active-execution';
import { defineClass, defineEnum, method, type EnumValue, type Self } from '../runtime/service';
import { drawUuid } from '../seeded';
import { refuse } from '../service-error';
import type { Attachment } from '../world';

const Charset = defineEnum('Charset', ['US_ASCII', 'UTF_8']);
const DigestAlgorithm = defineEnum('DigestAlgorithm', ['MD5', 'SHA_1', 'SHA_256', 'SHA_384', 'SHA_512']);
const LONGEST_SLEEP = 300_000;

const signed = (bytes: Buffer): number[] => Array.from(bytes, (byte) => (byte << 24) >> 24);

/** Without UTF_8, whatever is not ASCII counts as a question mark. */
function bytesOf(data: string | number[], charset?: EnumValue): Buffer {
  if (typeof data !== 'string') return Buffer.from([...data]);
  return Buffer.from(charset === Charset.UTF_8 ? data : data.replace(/\P{ASCII}/gu, '?'));
}

export const Blob = defineClass<Self & { content: Attachment }>(
  'Blob',
  {},
  {
    getName: method('local', '', ({ content }) => content.name),
    getContentType: method('local', '', ({ content }) => content.contentType),
    getDataAsString: method('local', '', ({ content }) => content.text),
    getBytes: method('local', '', ({ content }) => signed(Buffer.from(content.text))),
  },
);

const Utilities = defineClass<Self>(
  'Utilities',
  {},
  {
    getUuid: method('local', '', ({ active }) => drawUuid(active.world)),
    formatDate: method('local', 'Date, string, string', (_, date: Date, timeZone: string, pattern: string) =>
      formatDate(date.getTime(), timeZone, pattern),
    ),
    sleep: method('local', 'int', ({ active }, milliseconds: number) => {
      if (milliseconds < 0 || milliseconds > LONGEST_SLEEP) refuse('Specified sleep period exceeds maximum.');
      spend(active, milliseconds / 1000);
    }),
    newBlob: method(
      'local',
      'string, string?, string?',
      ({ active }, text: string, contentType: string = 'text/plain', name: string = '') =>
        Blob.create({ active, content: { name, contentType, text } }),
    ),
    computeDigest: method(
      'local',
      'DigestAlgorithm, int[]; DigestAlgorithm, string, Charset?',
      (_, algorithm: EnumValue, data: string | number[], charset?: EnumValue) =>
        signed(createHash(algorithm.toString().replace('_', '')).update(bytesOf(data, charset)).digest()),
    ),
  },
);

export const createUtilities = (active: ActiveExecution): object =>
  Utilities.create({ active }, { Charset, DigestAlgorithm });
