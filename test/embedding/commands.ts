import { execFile } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** The environment of a user's shell: nothing that the test runner added, and no tool that reports home. */
function usersEnvironment() {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV$|NODE_PATH$|VITEST|npm_(package|lifecycle)_|npm_config_(local_)?prefix$)/.test(name),
  );
  return {
    ...Object.fromEntries(own),
    PATH: process.env.PATH.split(delimiter)
      .filter((folder) => !folder.startsWith(resolve('node_modules')))
      .join(delimiter),
    NG_CLI_ANALYTICS: 'false',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
    npm_config_update_notifier: 'false',
  };
}

/** Returns what the command prints. If it fails, the error holds all of its output, and its exit code. */
export function run(cwd, command, ...args) {
  return new Promise<string>((done, fail) => {
    execFile(command, args, { cwd, env: usersEnvironment(), maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) fail(Object.assign(new Error(`${error.message}\n${stdout}`), { code: error.code }));
      else done(stdout);
    });
  });
}

/** Copies what git does not ignore. */
export async function copyTracked(from, to) {
  const listed = await run(from, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(from, file))) cpSync(join(from, file), join(to, file));
  }
  return to;
}
