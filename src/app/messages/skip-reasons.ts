import type { SkipReason } from '../../draft/model';

export const SKIP_REASONS: Record<SkipReason, string> = {
  'no-seats': 'no seats left',
  'no-candidates': 'no candidates',
};
