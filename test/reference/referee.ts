import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FhirVersion } from '../../src/fhir/version.js';
import { COUNTED_CHILD, type Finding, findingOf, KINDS } from './findings.js';
import { VerdictRecord } from './record.js';
import { isError, startReferenceValidator, ValidatorException } from './validator.js';
import type { ReferenceMessage, ReferenceValidator } from './validator.js';

/** The errors that the reference validator finds in a resource's text. */
export type Judge = (text: string, profileUrl: string) => Promise<Finding[]>;

const HARNESS = fileURLToPath(new URL('validator', import.meta.url));
const RECORD = fileURLToPath(new URL('recorded-verdicts.txt', import.meta.url));
const KEY_DIGITS = 14;
export const CACHE = fileURLToPath(new URL('../../.cache/reference', import.meta.url));

function hash(...parts: (string | Buffer)[]): string {
  return parts.reduce((digest, part) => digest.update(part).update('\0'), createHash('sha256')).digest('hex');
}

/** The POM holds the validator's version, and the Java sources hold its settings. */
function harnessSources(): Buffer[] {
  const java = join(HARNESS, 'src/main/java/reference');
  const sources = readdirSync(java).sort();
  return [join(HARNESS, 'pom.xml'), ...sources.map((name) => join(java, name))].map((file) => readFileSync(file));
}

/** HAPI throws on some malformed input, and a server would refuse that input. A dead JVM is no verdict. */
function thrown(error: unknown): ReferenceMessage[] {
  if (!(error instanceof ValidatorException)) throw error;
  return [{ severity: 'fatal', location: '', id: 'exception', text: error.message }];
}

/** Answers from the record. For an input that is not in it, it starts the reference validator and records the answer. */
export class Referee {
  readonly counts = { recorded: 0, asked: 0 };
  readonly #record: VerdictRecord;
  readonly #start: () => Promise<ReferenceValidator>;
  #validator?: Promise<ReferenceValidator>;
  #loaded?: string;

  constructor(recordFile = RECORD, start = startReferenceValidator) {
    this.#record = new VerdictRecord(recordFile);
    this.#start = start;
  }

  judgeFor(fhirVersion: FhirVersion, files: string[]): Judge {
    const setup = hash(hash(fhirVersion, ...files.map((file) => readFileSync(file))), ...harnessSources());
    // The record has no texts, so a change in how they are read needs new answers.
    const patterns = [...Object.entries(KINDS), COUNTED_CHILD].join();

    const ask: Judge = async (text, profileUrl) => {
      const validator = await (this.#validator ??= this.#start());
      if (this.#loaded !== setup) {
        const { problems } = await validator.load('current', fhirVersion, files);
        if (problems.length) throw new Error(`The reference cannot use these definitions:\n${problems.join('\n')}`);
        this.#loaded = setup;
      }
      const messages = await validator.validate('current', text, profileUrl).catch(thrown);
      return messages.filter(isError).map(findingOf);
    };

    return async (text, profileUrl) => {
      const key = hash(setup, patterns, hash(profileUrl, text)).slice(0, KEY_DIGITS);
      const recorded = this.#record.get(key);
      const findings = recorded ?? (await ask(text, profileUrl));
      if (!recorded) this.#record.set(key, findings);
      this.counts[recorded ? 'recorded' : 'asked']++;
      return findings;
    };
  }

  /** Writes the new answers to the record. */
  save(): void {
    if (this.counts.asked) this.#record.save();
  }

  async stop(): Promise<void> {
    await (await this.#validator)?.stop();
  }
}
