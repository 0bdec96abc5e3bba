import { useMemo } from 'preact/hooks';
import type { Choice } from '../../../draft/model';
import { useDraft } from '../../server/context';
import { choiceNamer, choiceOf } from '../../text/choices';
import { fullName } from '../../text/words';

export interface Names {
  student(email: string): string;
  choice(choice: Choice | string | null): string;
}

/** A student who has a namesake is given with their address. */
export function useNames(): Names {
  const { students, labs } = useDraft();
  return useMemo(() => {
    const counts = new Map<string, number>();
    for (const name of students.map(fullName)) counts.set(name, (counts.get(name) ?? 0) + 1);
    const names = new Map(
      students.map((one) => [
        one.email,
        counts.get(fullName(one)) === 1 ? fullName(one) : `${fullName(one)} (${one.email})`,
      ]),
    );
    const nameOf = choiceNamer(labs);
    return {
      student: (email) => names.get(email) ?? email,
      choice: (choice) =>
        choice === null ? 'Unplaced' : nameOf(typeof choice === 'string' ? choice : choiceOf(choice)),
    };
  }, [students, labs]);
}
