import type { Message } from '../../state/message';
import { STAGE_OVER } from '../definition';
import type { AdminContext } from '../letter-context';
import { blocks, button, say, type Part } from '../page';
import type { Situation } from '../situation';

export function nextStep(step: string, { sheetUrl }: AdminContext): Part {
  return blocks(say(`Next: ${step}`), button('Open the Sheet', sheetUrl));
}

export function stageOver({ opening }: Message, { draft }: Situation): string | false {
  return (opening !== draft.openings || draft.ended !== null) && STAGE_OVER;
}
