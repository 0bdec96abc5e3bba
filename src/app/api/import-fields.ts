import * as v from 'valibot';
import { LIMITS } from '../../draft/limits';
import { text, whole } from '../commands/fields';

export const source = v.variant('kind', [
  v.object({ kind: v.literal('file'), bytes: text }),
  v.object({ kind: v.literal('tab'), name: text }),
]);

export const columns = v.optional(
  v.array(
    v.variant('kind', [
      v.object({ kind: v.picklist(['ignored', 'email', 'number', 'givenName', 'familyName', 'createdAt', 'ranks']) }),
      v.object({ kind: v.picklist(['choice', 'note']), rank: v.pipe(whole, v.minValue(1), v.maxValue(LIMITS.labs)) }),
      v.object({ kind: v.literal('lab'), lab: text }),
    ]),
  ),
);
