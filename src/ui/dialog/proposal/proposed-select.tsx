import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LabView } from '../../../app/api/view';
import { Options, type Option } from '../../parts/fields';
import { choiceOf, choiceWithId, roomIn, seatsLeft } from '../../text/choices';
import { ordinal } from '../../text/words';
import type { Names } from './names';
import type { Row } from './plan';

interface Props {
  row: Row;
  names: Names;
  /** As they would be once the proposal is accepted. */
  labs: LabView[];
  offered: Set<string>;
  onChoose: (id: string) => void;
}

/** What they did not rank is listed only once the field is used: hundreds of projects in every row would freeze the page. */
export function ProposedSelect({ row, names, labs, offered, onChoose }: Props): JSX.Element {
  const [used, setUsed] = useState(false);
  const { email, ranking, barred, from, to } = row;
  const chosen = to ? choiceOf(to) : '';
  const option = (id: string): Option => {
    const rank = ranking.indexOf(id) + 1;
    const notes = [id !== chosen && roomIn(labs, choiceWithId(labs, id)), barred.includes(id) && 'passed them over'];
    const name = `${rank > 0 ? `${ordinal(rank)}: ` : ''}${names.choice(id)}`;
    return { value: id, text: [name, ...notes].filter(Boolean).join(' · ') };
  };
  const others = (used ? [...offered] : to ? [chosen] : []).filter((id) => !ranking.includes(id));
  const hasRoom = (id: string): boolean => seatsLeft(labs, choiceWithId(labs, id)) > 0;
  return (
    <select
      aria-label={`Proposed for ${names.student(email)}`}
      title={names.choice(to)}
      value={chosen}
      onPointerDown={() => setUsed(true)}
      onFocus={() => setUsed(true)}
      onChange={(event) => onChoose(event.currentTarget.value)}
    >
      <Options options={ranking.filter((id) => offered.has(id)).map(option)} />
      {!from && <option value="">Leave unplaced</option>}
      {others.length > 0 && (
        <optgroup label="Not in their ranking">
          <Options options={[...others.filter(hasRoom), ...others.filter((id) => !hasRoom(id))].map(option)} />
        </optgroup>
      )}
    </select>
  );
}
