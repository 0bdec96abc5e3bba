import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Page, Shown } from '../../../workspace/execution-types';
import { ask, sentenceOf } from '../server';
import { useShell } from '../shell-context';
import { pageWith, useFrame } from './frame';
import { passLinks, provideGoogleScript, type ToFrame } from './inside';

// Google serves these pages from an origin of their own. Leaving out `allow-same-origin` gives the same separation.
const SANDBOX = 'allow-downloads allow-forms allow-modals allow-popups allow-scripts';

interface Props {
  page: Page;
  as: string;
  onShown: (shown: Shown[]) => void;
  onClose: () => void;
}

/** A sidebar or a dialog of the script. */
export function ScriptFrame({ page, as, onShown, onClose }: Props): JSX.Element {
  const { follow, revision } = useShell();
  const [size, setSize] = useState({ width: page.width ?? 600, height: page.height ?? 400 });
  const source = useMemo(() => pageWith(page.html, [passLinks, provideGoogleScript]), [page]);
  const post = (message: ToFrame): void => frame.current?.contentWindow?.postMessage(message, '*');

  const call = async (id: number, name: string, args: unknown[]): Promise<void> => {
    try {
      const { value, error, shown } = await ask({ type: 'call', as, name, args });
      post({ kind: 'result', id, value, error });
      onShown(shown);
    } catch (error) {
      post({ kind: 'result', id, value: null, error: sentenceOf(error) });
    }
  };

  const frame = useFrame((message) => {
    if (message.kind === 'call') void call(message.id, message.name, message.args);
    if (message.kind === 'close') onClose();
    if (message.kind === 'size') setSize({ width: message.width ?? size.width, height: message.height ?? size.height });
    if (message.kind === 'link') follow(message.url);
  });

  // A whole round can pass here in a second, so the sidebar is not left to wait for its own timer.
  useEffect(() => {
    if (page.kind === 'sidebar') post({ kind: 'wake' });
  }, [revision]);

  return (
    <iframe
      ref={frame}
      title={page.kind === 'sidebar' ? 'Sidebar' : 'Dialog'}
      sandbox={SANDBOX}
      allow="clipboard-write *"
      srcdoc={source}
      style={page.kind === 'dialog' ? size : {}}
    />
  );
}
