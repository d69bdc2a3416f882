/** The engine, from the standalone script that the page has loaded. */
export async function ourCore(): Promise<typeof import('../../src/core.js')> {
  const { src } = document.querySelector<HTMLScriptElement>('script[src]')!;
  return ((await import(/* @vite-ignore */ src)) as typeof import('../../src/index.js')).loadCore();
}
