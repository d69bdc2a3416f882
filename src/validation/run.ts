import type { Json, JsonObject } from '../fhir/json.js';
import type { MessageArgs } from '../messages/wording.js';
import type { Library } from '../profile/library.js';
import type { ElementNode } from '../profile/model.js';
import { type Terminology, terminologyOf } from '../terminology/terminology.js';
import type { Severity } from './issue.js';
import { type Check, labelledElement, type Node, pathOf } from './node.js';
import { type JsonSummary, summaryOf } from './json-summary.js';

/** An issue before it is put into words. */
export interface Finding {
  readonly severity: Severity;
  readonly code: string;
  readonly path: string;
  readonly messageId: string;
  /** The element whose label is the message's `{field}`. */
  readonly field: ElementNode;
  readonly args?: MessageArgs;
  readonly key?: string;
  readonly elementId?: string;
  readonly notChecked?: true;
  /** A sentence that follows the message. */
  readonly cause?: string;
}

/** What a check has read besides its own node, which decides how long its result is cached. */
export const Reads = { node: 0, contained: 1, anything: 2 } as const;

type Details = Partial<Finding>;

/** The state of one validation. */
export class Run {
  readonly findings: Finding[] = [];
  readonly library: Library;
  readonly terminology: Terminology;
  /** Whether the resource is frozen throughout, so that an object's identity stands for its content. */
  frozen = false;
  reads: number = Reads.node;
  /** How many profiles are being tried, one within another. */
  profileDepth = 0;
  readonly #check: Check;
  readonly #memos = new Map<object, Map<unknown, unknown>>();

  constructor(library: Library, check: Check) {
    this.library = library;
    this.terminology = terminologyOf(library);
    this.#check = check;
  }

  check(node: Node): void {
    this.#check(node, this);
  }

  summaryOf(object: JsonObject): JsonSummary {
    const summaries = this.memo<JsonObject, JsonSummary>(summaryOf);
    if (!summaries.has(object)) summaries.set(object, summaryOf(object));
    return summaries.get(object)!;
  }

  /** Returns what the work finds, without reporting it. */
  dryRun(work: () => void): Finding[] {
    const start = this.findings.length;
    work();
    return this.findings.splice(start);
  }

  addFindings(findings: readonly Finding[]): void {
    for (const finding of findings) this.findings.push(finding);
  }

  noteRead(reads: number): void {
    if (reads > this.reads) this.reads = reads;
  }

  /** A table that lasts for this run alone, so that no content of a record is kept. */
  memo<K, V>(owner: object): Map<K, V> {
    let memo = this.#memos.get(owner);
    if (!memo) this.#memos.set(owner, (memo = new Map()));
    return memo as Map<K, V>;
  }

  report(severity: Severity, node: Node, code: string, id: string, details?: Details): void {
    const field = labelledElement(node.shape.element, node.parent);
    this.findings.push({ severity, code, path: pathOf(node), messageId: `validation.${id}`, field, ...details });
  }

  error(node: Node, code: string, id: string, args?: MessageArgs, details?: Details): void {
    this.report('error', node, code, id, { args, ...details });
  }

  warn(node: Node, code: string, id: string, args?: MessageArgs, details?: Details): void {
    this.report('warning', node, code, id, { args, ...details });
  }

  notChecked(node: Node, id: string, args?: MessageArgs, details?: Details): void {
    this.report('warning', node, 'not-supported', `notChecked.${id}`, { args, notChecked: true, ...details });
  }

  /** Adds to a finding why a profile counts as missing although it is among the definitions. */
  whyUnusable(canonicals: readonly string[]): Details {
    return { cause: canonicals.map((canonical) => this.library.whyUnusable(canonical)).find(Boolean) };
  }
}

/** Points a finding at one property of its node. */
export function at(node: Node, property: string): Details {
  return { path: `${pathOf(node)}.${property}` };
}

/** A text from the record, cut to a length that suits a message. */
export function excerpt(value: Json | undefined): string {
  const text = typeof value === 'string' ? value : String(JSON.stringify(value));
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}
