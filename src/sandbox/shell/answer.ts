import { advance } from './clock';
import { formPage, listForms, submitForm } from './forms';
import { guideFor } from './guide';
import { help } from './helpers';
import { follow } from './links';
import { inbox, reply, thread } from './mail';
import type { Operation } from './operations';
import { peopleOf } from './people';
import { emptyWorkspace, viewOf, type Rehearsal } from './rehearsal';
import type { Overview, Refusal, Reply, Results } from './results';
import { callScript, chooseMenuItem, isQuery, outcomeOf } from './script';
import { sheetPage, typeCells } from './sheet';

const ACTS = new Set<Operation['type']>(['menu', 'call', 'type', 'submit', 'reply', 'advance', 'help', 'restart']);

export function answer(rehearsal: Rehearsal, operation: Operation): Reply<Operation['type']> {
  let value: Results[Operation['type']] | Refusal;
  try {
    value = carryOut(rehearsal, operation);
  } finally {
    if (ACTS.has(operation.type) && !(operation.type === 'call' && isQuery(operation))) {
      rehearsal.revision += 1;
      rehearsal.stirred = true;
    }
  }
  const pulse = { revision: rehearsal.revision, now: rehearsal.workspace.now() };
  return value !== null && typeof value === 'object' && 'refused' in value ? { pulse, ...value } : { pulse, value };
}

function carryOut(rehearsal: Rehearsal, operation: Operation): Results[Operation['type']] | Refusal {
  const { workspace } = rehearsal;
  const edits = ['open', 'menu', 'call', 'type'].includes(operation.type);
  if (edits && 'as' in operation && operation.as && !['owner', 'writer'].includes(workspace.accessOf(operation.as)))
    return { refused: `${operation.as} is not an editor of the Sheet.` };
  switch (operation.type) {
    case 'pulse':
      return null;
    case 'overview':
      return overview(rehearsal);
    case 'open':
      return outcomeOf(workspace.open(operation.as));
    case 'menu':
      return chooseMenuItem(workspace, operation);
    case 'call':
      return callScript(workspace, operation);
    case 'sheet':
      return sheetPage(workspace, operation);
    case 'type':
      return typeCells(workspace, operation);
    case 'forms':
      return listForms(workspace, operation.as);
    case 'form':
      return formPage(workspace, operation);
    case 'submit':
      return submitForm(workspace, operation);
    case 'inbox':
      return inbox(workspace, operation.as);
    case 'message':
      return thread(workspace, operation);
    case 'reply':
      return reply(workspace, operation);
    case 'follow':
      return follow(rehearsal, operation);
    case 'advance':
      return advance(rehearsal, operation.hours);
    case 'help':
      return help(rehearsal, operation.task);
    case 'restart':
      rehearsal.workspace = emptyWorkspace(rehearsal.gasDir);
      return null;
  }
}

function overview(rehearsal: Rehearsal): Overview {
  const { id, timeZone } = rehearsal.workspace.sheet();
  const view = viewOf(rehearsal);
  return {
    sheetId: id,
    timeZone,
    people: peopleOf(rehearsal.workspace, view),
    guide: guideFor(view, rehearsal.cohort),
  };
}
