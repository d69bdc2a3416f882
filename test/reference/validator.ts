import { resolve } from 'node:path';
import type { FhirVersion } from '../../src/fhir/version.js';
import { startJvm } from './jvm.js';

export interface ReferenceMessage {
  severity: 'fatal' | 'error' | 'warning' | 'information';
  /** As HAPI writes it: `Specimen.collection.collected.ofType(dateTime)`. */
  location: string;
  /** HL7's message id, or `url#key` for an invariant. Some messages have none. */
  id?: string;
  text: string;
}

export interface LoadOptions {
  /** An extension with no definition is an error, as for HL7's command-line validator, unless this is set. */
  allowUnknownExtensions?: boolean;
}

export interface LoadReport {
  /** The URLs of the StructureDefinitions that were read. */
  profiles: string[];
  /** Files that could not be parsed, and profiles whose snapshot could not be generated. */
  problems: string[];
}

/** HAPI FHIR's validator, offline. Calls may overlap, and are answered in order. */
export interface ReferenceValidator {
  /** Reads JSON or XML definitions and Bundles of them, apart from those under any other name. */
  load(name: string, fhirVersion: FhirVersion, files: string[], options?: LoadOptions): Promise<LoadReport>;
  /** Frees the memory that `name` holds. */
  unload(name: string): Promise<void>;
  /** Checks JSON or XML text against `profileUrl` and its own `meta.profile`. Rejects if HAPI throws. */
  validate(name: string, text: string, profileUrl?: string): Promise<ReferenceMessage[]>;
  /** Checks JSON text with the HL7 validator that is inside HAPI, without HAPI's terminology code. */
  consultHl7(name: string, text: string, profileUrl: string): Promise<ReferenceMessage[]>;
  stop(): Promise<void>;
}

/** The validator threw, and is still running. */
export class ValidatorException extends Error {}

export function isError({ severity }: ReferenceMessage): boolean {
  return severity === 'error' || severity === 'fatal';
}

export async function startReferenceValidator(): Promise<ReferenceValidator> {
  const jvm = await startJvm('validator', [
    '-Xmx4g',
    '-Xss8m',
    '-Xms1g',
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
  ]);

  async function ask<Result>(request: Record<string, unknown>): Promise<Result> {
    jvm.writeLine(JSON.stringify(request));
    const answer = JSON.parse(await jvm.readLine()) as { result: Result } | { error: string };
    if ('error' in answer) throw new ValidatorException(`The reference validator failed: ${answer.error}`);
    return answer.result;
  }

  return {
    load: (name, fhirVersion, files, options) =>
      ask({ command: 'load', name, fhirVersion, files: files.map((file) => resolve(file)), ...options }),
    async unload(name) {
      await ask({ command: 'unload', name });
    },
    validate: (name, text, profile) => ask({ command: 'validate', name, text, profile }),
    consultHl7: (name, text, profile) => ask({ command: 'consultHl7', name, text, profile }),
    stop: () => jvm.stop(),
  };
}
