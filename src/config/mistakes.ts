import { InputError } from '../fhir/errors.js';

/** `entry` says where in the config it is: `fields["type"].options[2]`. */
export function mistake(entry: string, problem: string): InputError {
  return new InputError(`The config has a mistake${entry && ` at ${entry}`}: ${problem}`);
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    row = next;
  }
  return row.at(-1)!;
}

/** A sentence that offers the nearest name. A path also matches by its end, as when its group was left out. */
export function suggestion(written: string, names: readonly string[]): string {
  const bare = (name: string): string => name.slice(0, 200).toLowerCase().replaceAll('[x]', '');
  const wanted = bare(written);
  const distanceTo = (name: string): number => {
    const end = bare(name).split('.').slice(-wanted.split('.').length).join('.');
    return Math.min(editDistance(wanted, bare(name)), editDistance(wanted, end) + name.split('.').length / 3);
  };
  const distances = names.map(distanceTo);
  const nearest = names[distances.indexOf(Math.min(...distances))];
  return nearest ? ` Did you mean "${nearest}"?` : '';
}
