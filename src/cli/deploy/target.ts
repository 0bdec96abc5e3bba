import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import * as v from 'valibot';

/** The checkout's .gitignore names this file, so the real ids stay out of git. */
export const TARGET_FILE = '.clasp.local.json';

const Id = v.pipe(v.string(), v.regex(/^[\w-]{20,}$/));

/** `parentId` is the Sheet. It is unknown for a script that was made elsewhere. `replies` is false after `--no-replies`. */
export const TargetSchema = v.object({ scriptId: Id, parentId: v.optional(Id), replies: v.optional(v.boolean()) });
export type Target = v.InferOutput<typeof TargetSchema>;

export function readTarget(file: string): Target | null {
  if (!existsSync(file)) return null;
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), TargetSchema), readFileSync(file, 'utf8').trim());
  if (parsed.success) return parsed.output;
  throw new Error(`${file} names no script. Deploy with --script to name yours, or with --new to make a new Sheet.`);
}

export function saveTarget(file: string, target: Target): void {
  writeFileSync(file, `${JSON.stringify(target, null, 2)}\n`);
}

/** From a script's id, or from the address of its editor. */
export function targetNamed(text: string): Target {
  const scriptId = /^https:\/\/script\.google\.com\/.*\b(?:projects|d)\/([\w-]+)/.exec(text)?.[1] ?? text;
  if (v.is(Id, scriptId)) return { scriptId };
  throw new Error(
    `“${text}” is not a script’s id. In the Sheet, choose Extensions → Apps Script, and give that page’s address.`,
  );
}

export function linkTo({ scriptId, parentId }: Target): string {
  return parentId
    ? `https://docs.google.com/spreadsheets/d/${parentId}/edit`
    : `https://script.google.com/d/${scriptId}/edit`;
}
