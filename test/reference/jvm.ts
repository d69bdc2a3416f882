import { execFile, spawn } from 'node:child_process';
import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export type MavenModule = 'validator' | 'server';

/** A running Java program. It ends when its stdin closes, so it cannot outlive this process. */
export interface Jvm {
  writeLine(line: string): void;
  /** The next line of stdout. Rejects, with the end of stderr, once the program has ended. */
  readLine(): Promise<string>;
  stop(): Promise<void>;
}

const PROJECT = fileURLToPath(new URL('.', import.meta.url));
const KEPT_LOG_CHARACTERS = 8000;
const STOP_GRACE_MS = 5000;
const run = promisify(execFile);

/** Builds the module if its sources changed, then runs its `reference.Main`. */
export async function startJvm(module: MavenModule, javaOptions: string[]): Promise<Jvm> {
  await requireCommand('java', 'Java 17 or later');
  const child = spawn('java', [
    ...javaOptions,
    '-Duser.language=en',
    `-Djdk.net.hosts.file=${join(PROJECT, 'hosts')}`,
    '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn',
    '-cp',
    await build(module),
    'reference.Main',
  ]);
  let log = '';
  const remember = (text: string | Error): void => {
    log = (log + String(text)).slice(-KEPT_LOG_CHARACTERS);
  };
  child.on('error', remember);
  child.stdin.on('error', remember);
  child.stderr.setEncoding('utf8').on('data', remember);
  const closed = new Promise<void>((resolve) => child.on('close', () => resolve()));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  return {
    writeLine(line) {
      child.stdin.write(`${line}\n`);
    },
    async readLine() {
      const next = await lines.next();
      if (!next.done) return next.value;
      await closed;
      throw new Error(`The reference ${module} has ended.\n${log}`);
    },
    async stop() {
      child.stdin.end();
      const timer = setTimeout(() => child.kill('SIGKILL'), STOP_GRACE_MS);
      await closed;
      clearTimeout(timer);
    },
  };
}

/** Returns the class path. */
async function build(module: MavenModule): Promise<string> {
  const target = join(PROJECT, module, 'target');
  const stamp = join(target, 'built');
  if ((await modifiedAt(stamp)) < (await sourcesModifiedAt(module))) {
    await compile(module);
    await writeFile(stamp, '');
  }
  const libraries = await readFile(join(target, 'classpath.txt'), 'utf8');
  return join(target, 'classes') + delimiter + libraries.trim();
}

async function requireCommand(command: string, product: string): Promise<void> {
  try {
    await run(command, ['-version']);
  } catch (cause) {
    throw new Error(`The reference checks need ${product}, and "${command}" could not be run. Install it.`, { cause });
  }
}

async function compile(module: MavenModule): Promise<void> {
  await requireCommand('mvn', 'Maven');
  try {
    await run('mvn', ['--batch-mode', '--quiet', '--projects', module, 'compile'], {
      cwd: PROJECT,
    });
  } catch (cause) {
    const { stdout = '' } = cause as { stdout?: string };
    throw new Error(`Could not build the reference ${module}. It needs a JDK of Java 17 or later.\n${stdout}`, {
      cause,
    });
  }
}

async function sourcesModifiedAt(module: MavenModule): Promise<number> {
  const sources = join(PROJECT, module, 'src');
  const paths = [
    join(PROJECT, 'pom.xml'),
    join(PROJECT, module, 'pom.xml'),
    ...(await readdir(sources, { recursive: true })).map((name) => join(sources, name)),
  ];
  return Math.max(...(await Promise.all(paths.map(modifiedAt))));
}

function modifiedAt(path: string): Promise<number> {
  return stat(path).then(
    ({ mtimeMs }) => mtimeMs,
    () => 0,
  );
}
