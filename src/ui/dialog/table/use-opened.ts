import { useEffect, useRef, useState } from 'preact/hooks';

/** The key of the row that is open over its table. Closing it gives the keyboard's focus back to that row. */
export function useOpened(): [key: string | null, open: (key: string | null) => void] {
  const [key, setKey] = useState<string | null>(null);
  const opener = useRef<Element | null>(null);
  useEffect(() => {
    if (key === null && opener.current instanceof HTMLElement) opener.current.focus();
  }, [key]);
  return [
    key,
    (next) => {
      if (next !== null) opener.current = document.activeElement;
      setKey(next);
    },
  ];
}
