import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../fhir/errors.js';
import { MAX_DEFINITION_BYTES, tooLarge } from '../fhir/limits.js';
import { isDefinitionFile, isDefinitionFolder, type DefinitionFile } from '../profile/reading/package.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
};

/** Turns the file system's errors into InputErrors. */
export async function onDisk<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(CAUSES[code] ?? messageOf(error), { cause: error }) : error;
  }
}

/** Stops at the limit, also for a pipe, whose size is not known beforehand. */
export async function readStream(stream: AsyncIterable<Uint8Array>, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > limit) throw tooLarge(limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readBytes(path: string, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  if ((await onDisk(stat(path))).size > limit) throw tooLarge(limit);
  return onDisk(readStream(createReadStream(path), limit));
}

/** The JSON and XML files in and below a folder, by name, leaving out what a package's reader leaves out. */
export async function* folderFiles(folder: string, visited = new Set<string>()): AsyncGenerator<DefinitionFile> {
  const real = await onDisk(realpath(folder));
  if (visited.has(real)) return;
  visited.add(real);
  for (const name of (await onDisk(readdir(folder))).sort()) {
    const path = join(folder, name);
    if (await isFolder(path)) {
      if (isDefinitionFolder(name)) yield* folderFiles(path, visited);
    } else if (isDefinitionFile(name)) {
      yield { path, bytes: () => readBytes(path, MAX_DEFINITION_BYTES) };
    }
  }
}

export function isFolder(path: string): Promise<boolean> {
  return stat(path).then(
    (stats) => stats.isDirectory(),
    () => false,
  );
}
