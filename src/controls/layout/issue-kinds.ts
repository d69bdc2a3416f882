import { isError, type Issue } from '../../validation/issue.js';

export function isInNarrative({ path }: Issue): boolean {
  return /^\w+\.text(\.|$)/.test(path);
}

/** A check that could not be made, and that trying again will not help. */
export function isUnchecked({ notChecked, code }: Issue): boolean {
  return !!notChecked && code !== 'transient';
}

/** A warning about the definitions or the record's bookkeeping, which the user can do nothing about. */
export function isForMaintainer(issue: Issue): boolean {
  const isAbout = /\.(slicing\.|unreadableFile)/.test(issue.messageId ?? '') || /^\w+\.meta\./.test(issue.path);
  return isAbout && !isError(issue);
}

/** One issue for each fault, as a wrong code breaks each of its bindings. An error goes before a warning. */
export function onePerFault(issues: readonly Issue[]): Issue[] {
  const faults = new Map<string, Issue>();
  for (const issue of issues) {
    const { code, args, path, message } = issue;
    const ofCode =
      code === 'code-invalid' && args?.code && path.replace(/(\.coding\[\d+\])?(\.code)?$/, ' ') + args.code;
    const fault = ofCode || (isInNarrative(issue) ? path + issue.messageId : path + message);
    const known = faults.get(fault);
    if (!known || (isError(issue) && !isError(known))) faults.set(fault, issue);
  }
  return [...faults.values()];
}
