import type { Reply, Operation, Results } from '../../app/api/protocol';
import type { DraftView, FormView, View } from '../../app/api/view';
import { adminOf, execute, failureOf, type Stage } from './stage';
import type { RequestOptions } from './types';

/** The value of a reply that is not expected to be a refusal. */
export function granted<T>(reply: { ok: true; value: T } | { ok: false; message: string }): T {
  if (!reply.ok) throw new Error(reply.message);
  return reply.value;
}

export function request<R extends Operation>(stage: Stage, sent: R, options: RequestOptions = {}): Reply<R['type']> {
  let reply = callApi(stage, sent, options);
  for (let tried = 1; tried < (stage.options.attempts ?? 1) && mayRepeat(reply); tried += 1)
    reply = callApi(stage, sent, { as: options.as });
  if (reply.ok) noteView(stage, sent, reply.value);
  return reply as Reply<R['type']>;
}

function callApi(stage: Stage, sent: Operation, { as, faults }: RequestOptions): Reply<Operation['type']> {
  const [execution] = execute(stage, 'sidebar', faults, (faultsAt) => [
    stage.workspace.call('api', [JSON.stringify(sent)], { user: as ?? adminOf(stage), faults: faultsAt(0) }),
  ]);
  if (typeof execution?.value === 'string') return JSON.parse(execution.value) as Reply<Operation['type']>;
  return { ok: false, code: 'no-reply', message: (execution && failureOf(execution)) ?? 'The script gave no reply.' };
}

function mayRepeat(reply: Reply<Operation['type']>): boolean {
  return !reply.ok && (reply.code === 'fault' || reply.code === 'no-reply');
}

function noteView(stage: Stage, sent: Operation, value: Results[Operation['type']]): void {
  if (value === null || (sent.type === 'view' && sent.draft !== undefined)) return;
  const shown = 'view' in value ? value.view : 'install' in value ? value : null;
  if (!shown) return;
  stage.seen = { view: shown, formCount: stage.workspace.forms().length };
  stage.stepsExpected ||= formsOf(shown.draft).some(({ steps }) => steps.length > 0);
}

export function view(stage: Stage, options?: RequestOptions): View {
  return granted(request(stage, { type: 'view' }, options));
}

export function latestDraft(stage: Stage): DraftView {
  const { draft, damage } = view(stage);
  if (!draft) throw new Error(damage?.message ?? 'There is no draft.');
  return draft;
}

export function formsOf(draft: DraftView | null): FormView[] {
  return draft ? [draft.form, ...draft.labs.map(({ form }) => form)].filter((form) => form !== null) : [];
}

export function hasUnseenForms({ seen, workspace }: Stage): boolean {
  return workspace.forms().length !== (seen?.formCount ?? 0);
}

/** The draft as last seen, which is enough to find its Forms. It is loaded again only if one may have been added. */
export function knownDraft(stage: Stage): DraftView | null {
  const draft = stage.seen?.view.draft;
  const complete = draft && formsOf(draft).length > draft.labs.length;
  return complete && !hasUnseenForms(stage) ? draft : view(stage).draft;
}

/** The clock keeps ids apart when a saved workspace is taken up by another department. */
export function newId(stage: Stage): string {
  stage.idsUsed += 1;
  return `${Math.floor(stage.workspace.now()).toString(36)}-${stage.idsUsed}`;
}

/** With no draft in the Sheet it names the first, which the script then refuses. */
export function draftIdIn({ drafts, damage }: View): number {
  return damage?.draft ?? drafts.at(-1)?.id ?? 1;
}
