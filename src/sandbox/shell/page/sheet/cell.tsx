import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { SheetCell } from '../../results';

export function choicesOf({ style: { validation } }: SheetCell): string[] | undefined {
  return validation?.checkbox ? ['TRUE', 'FALSE'] : validation?.list;
}

export function lookOf(
  cell: SheetCell,
  next: SheetCell | undefined,
  editable: boolean,
): { class: string; title?: string; style: JSX.CSSProperties } {
  const { style } = cell;
  const classes = [
    style.note && 'noted',
    style.wrap && 'wrapped',
    editable && choicesOf(cell) && 'dropdown',
    // As in Sheets, text runs on into an empty neighbour.
    !style.wrap && cell.text && next?.text === '' && !choicesOf(next) && 'spills',
  ];
  return {
    class: classes.filter(Boolean).join(' '),
    title: style.note,
    style: {
      fontWeight: style.fontWeight,
      fontSize: style.fontSize && `${style.fontSize}pt`,
      color: style.fontColor,
      backgroundColor: style.background,
      textAlign: style.horizontalAlignment ?? (cell.numeric ? 'right' : undefined),
      verticalAlign: style.verticalAlignment,
    },
  };
}

interface Props {
  cell: SheetCell;
  address: string;
  start: string;
  /** Null leaves the cell as it was. `step` is where the cursor goes, in rows and columns. */
  onFinish: (text: string | null, step?: number[]) => void;
}

export function CellEditor({ cell, address, start, onFinish }: Props): JSX.Element {
  const field = useRef<HTMLTextAreaElement & HTMLSelectElement>(null);
  const finished = useRef(false);
  const choices = choicesOf(cell);
  useLayoutEffect(() => {
    if (!field.current) return;
    const begun = start && choices?.find((choice) => choice.toLowerCase().startsWith(start.toLowerCase()));
    field.current.value = choices ? (begun ?? cell.text) : start;
    field.current.focus();
  }, []);

  // Removing the field blurs it, which must not finish a second time.
  const finish: Props['onFinish'] = (text, step) => {
    if (!finished.current) onFinish(text, step);
    finished.current = true;
  };
  const typed = (): string | null => (field.current?.selectedIndex === -1 ? null : (field.current?.value ?? null));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') finish(null, [0, 0]);
    else if (event.key === 'Tab') finish(typed(), [0, event.shiftKey ? -1 : 1]);
    else if (event.key === 'Enter' && !event.shiftKey) finish(typed(), [1, 0]);
    else return;
    event.preventDefault();
  };
  const onClick = (event: MouseEvent): void => {
    event.stopPropagation();
    finish(typed(), [0, 0]);
  };

  const shared = { ref: field, 'aria-label': `Cell ${address}`, onKeyDown, onBlur: () => finish(typed()) };
  if (!choices) return <textarea {...shared} />;
  return (
    <select {...shared} size={Math.min(8, Math.max(2, choices.length))} onClick={onClick}>
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}
