import type { Execution } from './execution';

export function isOperator({ platform, properties }: Execution): boolean {
  return properties.get('install')?.operator === platform.me();
}
