import type { JSX } from 'preact';
import { TextField } from '../../parts/fields';
import { useDraft } from '../../server/context';
import { Correction } from './correction';
import { readHeads, showHeads } from './heads-text';
import { NO_LAB, useEditsOf, useLabPicker } from './pickers';

/** `add` is an address to propose as a further head of `lab`. */
export function ChangeHeads({ lab: first, add }: { lab?: string; add?: string }): JSX.Element {
  const [picker, lab] = useLabPicker(useDraft().labs, first);
  const proposed = add && lab?.id === first ? [{ email: add }] : [];
  const [text, setText] = useEditsOf(lab?.id, showHeads([...(lab?.heads ?? []), ...proposed]));
  return (
    <Correction
      title="Change a lab’s heads"
      command={lab ? { type: 'change-heads', lab: lab.id, heads: readHeads(text) } : NO_LAB}
      action="Save heads"
      done={`The heads of ${lab?.name} are saved.`}
    >
      {picker}
      {lab && (
        <TextField
          kind="lines"
          label="Heads"
          hint="One a line: an address, or Name <address>. Each of them can see the lab’s candidates and answer for it."
          value={text}
          onChange={setText}
        />
      )}
      <p class="quiet">For this draft only. Change the Labs tab too, for later drafts.</p>
    </Correction>
  );
}
