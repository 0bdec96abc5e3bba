export interface UploadQuestion {
  /** The item's id in the registration Form. */
  id: number;
  title: string;
}

export interface ResponseUploads {
  response: string;
  email: string;
  madeAt: number;
  files: { question: number; file: string }[];
}

export type PhotoEvent =
  /** `last` once registration is over, after which the Form is not looked at again. */
  | { type: 'upload-questions-seen'; questions: UploadQuestion[]; last: boolean }
  /** `among` are the questions that the admin chose from. */
  | { type: 'photo-question-named'; question: UploadQuestion | null; among: number[] }
  | { type: 'uploads-read'; responses: ResponseUploads[] }
  | { type: 'photo-shared'; file: string; readers: string[] };

/** The `photo` that a registration of format 1 may hold was guessed from a title, and is never used. */
export interface Photos {
  questions: UploadQuestion[];
  seenLast: boolean;
  named: number | null;
  considered: number[];
  /** The ids of the responses whose uploads have been read. */
  read: Set<string>;
  /** By address, oldest first. */
  uploads: Map<string, ResponseUploads[]>;
  /** File id → who has been let in to see it. */
  viewers: Map<string, string[]>;
}

export function noPhotos(): Photos {
  const unread = { read: new Set<string>(), uploads: new Map(), viewers: new Map() };
  return { questions: [], seenLast: false, named: null, considered: [], ...unread };
}

export function evolvePhotos(photos: Photos, event: PhotoEvent): void {
  switch (event.type) {
    case 'upload-questions-seen':
      photos.questions = event.questions;
      photos.seenLast = event.last;
      return;
    case 'photo-question-named':
      photos.named = event.question?.id ?? null;
      photos.considered = event.among;
      return;
    case 'uploads-read':
      for (const read of event.responses) {
        photos.read.add(read.response);
        const all = [...(photos.uploads.get(read.email) ?? []), read].sort((a, b) => a.madeAt - b.madeAt);
        if (read.files.length > 0) photos.uploads.set(read.email, all);
      }
      return;
    case 'photo-shared':
      photos.viewers.set(event.file, event.readers);
  }
}

/** A Drive file id. A link cannot prefill a file, so a student who submits again without one keeps their photo. */
export function photoOf({ photos: { named, uploads } }: { photos: Photos }, email: string): string | undefined {
  const files = (uploads.get(email) ?? []).flatMap((read) => read.files);
  return files.filter(({ question }) => question === named).pop()?.file;
}

/** Whether there is an upload question that no admin has been asked about, while none is the photo. */
export function photoIsUndecided({ questions, named, considered }: Photos): boolean {
  return !questions.some(({ id }) => id === named) && questions.some(({ id }) => !considered.includes(id));
}
