import * as v from 'valibot';

const text = (limit: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(limit));
const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

const name = text(200);
/** The account that the person is signed in to. */
const as = v.pipe(text(254), v.regex(/^[^\s@]+@[^\s@]+$/), v.toLowerCase());

export const OperationSchema = v.variant('type', [
  v.object({ type: v.literal('pulse') }),
  v.object({ type: v.literal('overview') }),
  v.object({ type: v.literal('open'), as }),
  v.object({
    type: v.literal('menu'),
    as,
    caption: name,
    pressed: v.array(v.picklist(['OK', 'CANCEL', 'YES', 'NO', 'CLOSE'])),
  }),
  v.object({ type: v.literal('call'), as, name, args: v.array(v.unknown()) }),
  v.object({ type: v.literal('sheet'), as, id: name, tab: v.nullable(name), page: whole(0, 100_000) }),
  v.object({
    type: v.literal('type'),
    as,
    tab: name,
    row: whole(1, 20_000),
    column: whole(1, 200),
    cells: v.pipe(v.array(v.pipe(v.array(text(50_000)), v.maxLength(200))), v.minLength(1), v.maxLength(10_000)),
  }),
  v.object({ type: v.literal('forms'), as }),
  v.object({ type: v.literal('form'), as, id: name }),
  v.object({
    type: v.literal('submit'),
    as,
    id: name,
    answers: v.record(v.pipe(v.string(), v.digits()), v.union([v.string(), v.array(v.string())])),
    typedEmail: text(254),
  }),
  v.object({ type: v.literal('inbox'), as }),
  v.object({ type: v.literal('message'), as, id: name }),
  v.object({ type: v.literal('reply'), as, id: name, text: text(10_000) }),
  /** Without `as`, a Form opens as someone it is meant for. */
  v.object({ type: v.literal('follow'), as: v.optional(as), url: text(200_000) }),
  v.object({ type: v.literal('advance'), hours: whole(1, 24) }),
  v.object({ type: v.literal('help'), task: v.picklist(['labs', 'students', 'round', 'rounds']) }),
  v.object({ type: v.literal('restart') }),
]);

export type Operation = v.InferOutput<typeof OperationSchema>;
export type OperationOf<T extends Operation['type']> = Extract<Operation, { type: T }>;
