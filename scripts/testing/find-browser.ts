import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
];

export interface LaunchOptions {
  executablePath: string;
  args: string[];
  headless: true | 'shell';
}

export function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** How to start Chrome: the one in CHROME_PATH, on PATH, or on Linux the one that comes in an npm package. */
export async function chromeLaunchOptions(): Promise<LaunchOptions> {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH names ${named}, which does not exist.`);
  // Chrome refuses to use its sandbox as root.
  const args = [...QUIET, '--lang=en-US', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const installed = named || (findOnPath(NAMES) ?? USUAL_PLACES.find((path) => existsSync(path)));
  if (installed) return { executablePath: installed, args, headless: true };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to it.');
  }
  // This makes the package unpack the system libraries that its Chromium needs, which a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  // It has no sandbox helper.
  return {
    executablePath: await packaged.executablePath(),
    args: [...args, '--no-sandbox', '--no-zygote'],
    headless: 'shell',
  };
}
