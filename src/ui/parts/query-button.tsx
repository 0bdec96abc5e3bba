import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Query, Results } from '../../app/api/protocol';
import type { DialogPage } from '../../app/ports/platform';
import type { ExportKind } from '../../app/reports/exports';
import { call } from '../server/call';
import { Button, type ButtonLook } from './button';
import { Notice } from './notice';

interface Props<Q extends Query> extends ButtonLook {
  query: Q;
  onAnswer?: (value: Results[Q['type']]) => void;
}

function QueryButton<Q extends Query>({ query, onAnswer, ...button }: Props<Q>): JSX.Element {
  const [error, setError] = useState<string | null>(null);
  const press = async (): Promise<void> => {
    setError(null);
    const reply = await call(query);
    if (reply.ok) onAnswer?.(reply.value);
    else setError(reply.message);
  };
  return (
    <>
      <Button {...button} onPress={press} />
      {error && <Notice tone="error">{error}</Notice>}
    </>
  );
}

export function OpenDialog({ page, draft, ...button }: ButtonLook & { page: DialogPage; draft: number }): JSX.Element {
  return <QueryButton {...button} query={{ type: 'open-dialog', page, draft }} />;
}

function save({ filename, csv }: Results['export']): void {
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: filename, target: '_self' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function Download({ kind, draft, ...button }: ButtonLook & { kind: ExportKind; draft: number }): JSX.Element {
  return <QueryButton {...button} query={{ type: 'export', kind, draft }} onAnswer={save} />;
}
