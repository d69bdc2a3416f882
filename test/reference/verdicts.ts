import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { samePlace, type Comparison } from './comparison.js';
import { DISAGREEMENTS } from './disagreements.js';
import { CACHE } from './referee.js';
import { SET_ASIDE } from './set-aside.js';

/** A comparison, with the reference's errors sorted into those that are a verdict and those that are not. */
export interface Outcome extends Comparison {
  weAccept: boolean;
  theyAccept: boolean;
  /** The classes of the messages that were set aside. */
  setAside: string[];
  /** The reasons for the errors that only one side has at their place. */
  reasons: string[];
  /** Such errors for which no reason is known. */
  unexplained: string[];
}

const distinct = (names: (string | undefined)[]) => [...new Set(names.filter((name) => name !== undefined))];

export function outcomeOf(comparison: Comparison): Outcome {
  const { ours, name } = comparison;
  const classes = comparison.theirs.map((message) => SET_ASIDE.find(({ covers }) => covers(message, comparison))?.name);
  const theirs = comparison.theirs.filter((_, index) => !classes[index]);
  const lone = [
    ...ours
      .filter((issue) => !comparison.theirs.some((message) => theirs.length && samePlace(issue, message)))
      .map((issue) => ({
        text: `${name}: only we find at ${issue.path}: ${issue.message}`,
        reason: DISAGREEMENTS.find((reason) => reason.ours?.(issue, comparison)),
      })),
    ...theirs
      .filter((message) => !ours.some((issue) => samePlace(issue, message)))
      .map((message) => ({
        text: `${name}: only the reference finds at ${message.location}: ${message.text ?? JSON.stringify(message)}`,
        reason: DISAGREEMENTS.find((reason) => reason.theirs?.(message, comparison)),
      })),
  ];
  return {
    ...comparison,
    weAccept: !ours.length,
    theyAccept: !theirs.length,
    setAside: distinct(classes),
    reasons: distinct(lone.map(({ reason }) => reason?.name)),
    unexplained: lone.filter(({ reason }) => !reason).map(({ text }) => text),
  };
}

export const agrees = ({ weAccept, theyAccept }: Outcome) => weAccept === theyAccept;

function tally(names: string[]): string[] {
  return distinct(names).map((name) => `  ${names.filter((other) => other === name).length} × ${name}`);
}

/** Prints the figures, and writes each resource that the two sides do not see alike to a file. */
export function report(title: string, outcomes: readonly Outcome[]): void {
  const count = (test: (outcome: Outcome) => unknown) => outcomes.filter(test).length;
  const share = (test: (outcome: Outcome) => unknown) =>
    `${count(test)} (${((100 * count(test)) / outcomes.length).toFixed(2)}%)`;
  const disagreeing = outcomes.filter((outcome) => !agrees(outcome));
  const reasonsOf = (weAccept: boolean) =>
    disagreeing.filter((outcome) => outcome.weAccept === weAccept).map(({ reasons }) => reasons[0] ?? 'unexplained');
  const file = join(CACHE, `${title}.json`);
  const notable = outcomes.filter(
    ({ setAside, reasons, unexplained }) => [setAside, reasons, unexplained].flat().length,
  );
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(file, JSON.stringify(notable, undefined, 1));
  console.log(
    [
      `${title}: ${outcomes.length} resources, of which we accept ${count(({ weAccept }) => weAccept)}`,
      ...tally(outcomes.map(({ origin }) => origin)),
      `Same verdict with every message counted: ${share(({ ours, theirs }) => !ours.length === !theirs.length)}`,
      'Resources with messages that are set aside:',
      ...tally(outcomes.flatMap(({ setAside }) => setAside)),
      `Same verdict: ${share(agrees)}`,
      `Errors at the same places too: ${share(({ reasons, unexplained }) => !reasons.length && !unexplained.length)}`,
      'Only we accept:',
      ...tally(reasonsOf(true)),
      'Only the reference accepts:',
      ...tally(reasonsOf(false)),
      `Details: ${file}`,
    ].join('\n'),
  );
}
