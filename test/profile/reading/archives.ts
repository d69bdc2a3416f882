import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';

/** A tar archive of texts, bytes or JSON values by path. */
export function tarOf(files: Record<string, unknown>): Promise<Uint8Array> {
  return packTar(
    Object.entries(files).map(([name, content]) => {
      const body = Buffer.from(
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
      return { header: { name, size: body.length, mtime: new Date(0) }, body };
    }),
  );
}

export async function packageOf(files: Record<string, unknown>): Promise<Buffer> {
  return gzipSync(await tarOf(files), { level: 1 });
}
