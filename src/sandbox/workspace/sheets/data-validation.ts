import { chain, defineClass, method, type Self } from '../runtime/service';
import type { CellValidation } from '../world';

interface RuleSelf extends Self {
  rule: CellValidation;
}

export const DataValidation = defineClass<RuleSelf>('DataValidation', {}, {});

function demand(self: RuleSelf, criterion: Partial<CellValidation>): void {
  self.rule = { allowInvalid: self.rule.allowInvalid, helpText: self.rule.helpText, ...criterion };
}

export const DataValidationBuilder = defineClass<RuleSelf>(
  'DataValidationBuilder',
  {},
  {
    requireValueInList: chain('local', 'string[], boolean?', (self, list: string[]) =>
      demand(self, { list: [...list] }),
    ),
    requireNumberGreaterThanOrEqualTo: chain('local', 'number', (self, atLeast: number) => demand(self, { atLeast })),
    requireCheckbox: chain('local', '', (self) => demand(self, { checkbox: true })),
    setAllowInvalid: chain('local', 'boolean', ({ rule }, allow: boolean) => (rule.allowInvalid = allow)),
    setHelpText: chain('local', 'string', ({ rule }, text: string) => (rule.helpText = text)),
    build: method('local', '', ({ active, rule }) => DataValidation.create({ active, rule: { ...rule } })),
  },
);
