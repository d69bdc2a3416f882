import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Finding } from './findings.js';

const HEADER = `# The errors that the reference validator finds, each list followed by the hashes of the inputs that gave it.
# "npm test -- agreement" adds to this file, and "npm run conformance:renew" writes it anew.
`;

/** The reference validator's findings by the hash of their input, in a file that is sorted to keep its diffs small. */
export class VerdictRecord {
  readonly #file: string;
  readonly #verdicts = new Map<string, string>();

  constructor(file: string) {
    this.#file = file;
    let verdict: string | undefined;
    for (const [index, line] of (existsSync(file) ? readFileSync(file, 'utf8') : '').split(/\r?\n/).entries()) {
      if (line.startsWith('[')) verdict = line;
      else if (verdict && /^[\da-f]+$/.test(line)) this.#verdicts.set(line, verdict);
      else if (line && !line.startsWith('#'))
        throw new Error(`Line ${index + 1} of ${file} is damaged. Restore the file.`);
    }
  }

  get(key: string): Finding[] | undefined {
    const verdict = this.#verdicts.get(key);
    return verdict === undefined ? undefined : JSON.parse(verdict);
  }

  set(key: string, findings: readonly Finding[]): void {
    const distinct = new Set(findings.map((finding) => JSON.stringify({ ...finding, text: undefined })));
    this.#verdicts.set(key, `[${[...distinct].sort().join()}]`);
  }

  save(): void {
    const keysByVerdict = new Map<string, string[]>(
      [...this.#verdicts.values()].sort().map((verdict) => [verdict, []]),
    );
    for (const [key, verdict] of this.#verdicts) keysByVerdict.get(verdict)!.push(key);
    const lines = [...keysByVerdict].flatMap(([verdict, keys]) => [verdict, ...keys.sort()]);
    writeFileSync(this.#file, `${HEADER}${lines.join('\n')}\n`);
  }
}
