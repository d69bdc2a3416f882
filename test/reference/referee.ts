import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FhirVersion } from '../../src/fhir/version.js';
import { isError, startReferenceValidator, ValidatorException } from './validator.js';
import type { ReferenceMessage, ReferenceValidator } from './validator.js';

/** The errors that the reference validator finds in a resource's text. */
export type Judge = (text: string, profileUrl: string) => Promise<ReferenceMessage[]>;

const HARNESS = fileURLToPath(new URL('validator', import.meta.url));
export const CACHE = fileURLToPath(new URL('../../.cache/reference', import.meta.url));

function hash(...parts: (string | Buffer)[]): string {
  return parts.reduce((digest, part) => digest.update(part).update('\0'), createHash('sha256')).digest('hex');
}

function harnessSources(): Buffer[] {
  const java = join(HARNESS, 'src/main/java/reference');
  return [join(HARNESS, 'pom.xml'), ...readdirSync(java).map((name) => join(java, name))].map((file) =>
    readFileSync(file),
  );
}

/** With REFERENCE_CACHE set, answers are kept by the content of the harness, the definitions and the resource. */
function remembering(judge: Judge, definitionsKey: string): Judge {
  if (!process.env.REFERENCE_CACHE) return judge;
  mkdirSync(CACHE, { recursive: true });
  const file = join(CACHE, `${hash(definitionsKey, ...harnessSources())}.ndjson`);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : [];
  const answers = new Map<string, ReferenceMessage[]>(lines.map((line) => JSON.parse(line)));
  return async (text, profileUrl) => {
    const key = hash(profileUrl, text);
    if (!answers.has(key)) {
      answers.set(key, await judge(text, profileUrl));
      appendFileSync(file, `${JSON.stringify([key, answers.get(key)])}\n`);
    }
    return answers.get(key)!;
  };
}

/** HAPI throws on some malformed input, and a server would refuse that input. A dead JVM is no verdict. */
function thrown(error: unknown): ReferenceMessage[] {
  if (!(error instanceof ValidatorException)) throw error;
  return [{ severity: 'fatal', location: '', id: 'exception', text: error.message }];
}

/** One reference validator, started when first asked, that holds one set of definitions at a time. */
export class Referee {
  #validator?: Promise<ReferenceValidator>;
  #loaded?: string;

  judgeFor(fhirVersion: FhirVersion, files: string[]): Judge {
    const key = hash(fhirVersion, ...files.map((file) => readFileSync(file)));
    return remembering(async (text, profileUrl) => {
      const validator = await (this.#validator ??= startReferenceValidator());
      if (this.#loaded !== key) {
        const { problems } = await validator.load('current', fhirVersion, files);
        if (problems.length) throw new Error(`The reference cannot use these definitions:\n${problems.join('\n')}`);
        this.#loaded = key;
      }
      return validator.validate('current', text, profileUrl).then((messages) => messages.filter(isError), thrown);
    }, key);
  }

  async stop(): Promise<void> {
    await (await this.#validator)?.stop();
  }
}
