import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { CLI } from '../dist';

interface Where {
  cwd?: string;
  cli?: string;
  env?: Record<string, string>;
}

export function run(args: string[], { cwd, cli = CLI, env }: Where = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd,
    env: { ...process.env, DRAP_DEBUG: '', ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 170_000,
  });
  return { status, stdout, stderr };
}

export function succeed(args: string[], where?: Where) {
  const ended = run(args, where);
  expect(ended.status, ended.stderr).toBe(0);
  return ended;
}

/** The message of a command that must fail, print no result, and show no stack trace. */
export function refusalOf(args: string[], where?: Where) {
  const { status, stdout, stderr } = run(args, where);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).not.toMatch(/^\s+at .*:\d+|TypeError|undefined/m);
  return stderr;
}
