// These check shapes only. What a value may be is for the rules to say, in words that fit the case.
import * as v from 'valibot';

/** A check for each field of `T`, optional ones included, since a field without one would be dropped in silence. */
export type Fields<T> = { [K in Exclude<keyof T, 'type'>]: v.GenericSchema<unknown, T[K]> };

export function object<T>(fields: Fields<T>): v.GenericSchema<unknown, T> {
  return v.object(fields as v.ObjectEntries) as v.GenericSchema as v.GenericSchema<unknown, T>;
}

/** Any one of a table's entries, told apart by `type`. */
export function oneOf<T extends { type: string }>(
  table: Record<T['type'], { fields: object }>,
): v.GenericSchema<unknown, T> {
  const options = Object.entries<{ fields: object }>(table).map(([type, { fields }]) =>
    v.object({ ...fields, type: v.literal(type) }),
  );
  return v.variant('type', options) as v.GenericSchema<unknown, T>;
}

export const text = v.string();
export const texts = v.array(text);
export const number = v.pipe(v.number(), v.finite());
export const whole = v.pipe(v.number(), v.safeInteger());
export const time = v.pipe(whole, v.minValue(0), v.maxValue(Date.UTC(9999, 0)));
export const optionalFlag = v.optional(v.boolean());
export const id = v.pipe(text, v.nonEmpty(), v.maxLength(100));
