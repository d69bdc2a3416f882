/** The data that the benchmark put in the page. */
export function given<T>(): T {
  return JSON.parse(document.getElementById('given')!.textContent!) as T;
}

export const mount = document.getElementById('form')!;

export function nextFrame(): Promise<unknown> {
  return new Promise(requestAnimationFrame);
}
