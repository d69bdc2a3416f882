import { existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const FIREFOX_NAMES = ['firefox-esr', 'firefox', 'firefox.exe'];
const USUAL_FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** A name for the loopback address under which a page is not a secure context. No other name resolves. */
export const INSECURE_HOST = 'ehr.test';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  '--no-proxy-server',
  `--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
];
const QUIET_FIREFOX = {
  'network.dns.disabled': true,
  'network.dns.localDomains': INSECURE_HOST,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'dom.security.https_first': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
};

export interface LaunchOptions {
  executablePath: string;
  args: string[];
  headless: true | 'shell';
  browser?: 'firefox';
  extraPrefsFirefox?: Record<string, unknown>;
  timeout?: number;
}

export function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function findInstalled(variable: string, names: readonly string[], places: readonly string[]): string | undefined {
  const named = process.env[variable];
  if (named && !existsSync(named)) throw new Error(`${variable} names ${named}, which does not exist.`);
  return named || (findOnPath(names) ?? places.find((path) => existsSync(path)));
}

/** How to start Chrome: the one in CHROME_PATH, on PATH, or on Linux the one that comes in an npm package. */
export async function chromeLaunchOptions(): Promise<LaunchOptions> {
  // Chrome refuses to use its sandbox as root.
  const args = [...QUIET, '--lang=en-US', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const installed = findInstalled('CHROME_PATH', NAMES, USUAL_PLACES);
  if (installed) return { executablePath: installed, args, headless: true };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to it.');
  }
  // This makes the package unpack the system libraries that its Chromium needs, which a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  // Its own font settings hold only if the temporary folder is /tmp, and a page with no fonts crashes.
  const fonts = join(tmpdir(), 'fonts');
  writeFileSync(join(fonts, 'fonts.conf'), `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}</cachedir></fontconfig>`);
  // It has no sandbox helper.
  return {
    executablePath,
    args: [...args, '--no-sandbox', '--no-zygote'],
    headless: 'shell',
  };
}

/** How to start Firefox: the one in FIREFOX_PATH, or on PATH. */
function firefoxLaunchOptions(): LaunchOptions {
  const executablePath = findInstalled('FIREFOX_PATH', FIREFOX_NAMES, USUAL_FIREFOX_PLACES);
  if (!executablePath) throw new Error('These tests need Firefox. Install it, or set FIREFOX_PATH to it.');
  const extraPrefsFirefox = { ...QUIET_FIREFOX, 'intl.accept_languages': 'en-US' };
  return { browser: 'firefox', executablePath, args: [], headless: true, extraPrefsFirefox, timeout: 120_000 };
}

export async function launchOptionsFor(browser = 'chromium'): Promise<LaunchOptions> {
  if (browser === 'chromium') return chromeLaunchOptions();
  if (browser === 'firefox') return firefoxLaunchOptions();
  throw new Error(`There is no browser "${browser}". Use chromium or firefox.`);
}
