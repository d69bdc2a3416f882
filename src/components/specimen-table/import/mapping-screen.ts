import { html } from 'lit';
import { messageOf } from '../../../fhir/errors.js';
import type { WorkOptions } from '../../../sheets/model.js';
import { readSheet, type ReadSheetOptions, type SheetSource } from '../../../sheets/reading/read-sheet.js';
import type { FormState } from '../../../state/form-state.js';
import { answering, answerTo, isRequired, withField } from './answers.js';
import { mappingView, questionId, summaryOf } from './mapping-view.js';
import { findDoubts, type Proposal, type ProposalOptions, propose } from './proposal.js';
import type { WorkDialog } from './work-dialog.js';

export interface ScreenSetup {
  readonly dialog: WorkDialog;
  readonly source: SheetSource;
  readonly blank: FormState;
  readonly options: ProposalOptions & ReadSheetOptions;
}

/** The one screen on which the user confirms a mapping. */
export class MappingScreen {
  readonly #setup: ScreenSetup;
  readonly #entered = new Set<string>();
  #proposal: Proposal;
  /** The work that follows the latest choice, while it runs. */
  #pending?: Promise<void>;
  /** Why the fields that are chosen cannot be used. */
  #conflict?: string;
  /** Why the latest step led nowhere. */
  #refusal?: string;
  #finish?: (proposal: Proposal) => void;

  constructor(setup: ScreenSetup, proposal: Proposal) {
    this.#setup = setup;
    this.#proposal = proposal;
  }

  /** Resolves with what the user has confirmed, and rejects if the dialog is closed. */
  ask(): Promise<Proposal> {
    const { dialog } = this.#setup;
    return new Promise((resolve, reject) => {
      this.#finish = resolve;
      dialog.signal.throwIfAborted();
      dialog.signal.addEventListener('abort', () => reject(dialog.signal.reason));
      this.#draw();
      dialog.focus(this.#obstacle()?.selector ?? '#confirm');
    });
  }

  /** What keeps the import from starting, and the control that mends it. */
  #obstacle(): { message: string; selector?: string } | undefined {
    const { translate } = this.#setup.dialog;
    const { sheet, mapping, doubts } = this.#proposal;
    if (this.#conflict) return { message: this.#conflict };
    if (!sheet.rows.length) return { message: translate('import.noRows'), selector: '.source select' };
    if (!Object.keys(mapping).length) return { message: translate('import.nothingMapped'), selector: '.column select' };
    const open = doubts.questions.find((question) => isRequired(question) && !answerTo(mapping, question));
    return (
      open && {
        message: translate('import.unanswered', { header: open.header }),
        selector: `#${questionId(this.#proposal, open)} input`,
      }
    );
  }

  #confirm = async (): Promise<void> => {
    while (this.#pending) await this.#pending;
    const obstacle = this.#obstacle();
    if (!obstacle) return this.#finish!(this.#proposal);
    this.#refusal = obstacle.message;
    this.#draw();
    if (obstacle.selector) this.#setup.dialog.focus(obstacle.selector);
  };

  #change(changes: Partial<Proposal>): void {
    this.#proposal = { ...this.#proposal, ...changes };
    this.#refusal = undefined;
    this.#draw();
  }

  #start(work: (options: WorkOptions) => Promise<Partial<Proposal>>, fail: (message: string) => void): void {
    const pending = this.#setup.dialog.run('import.checking', work).then(
      (changes) => {
        this.#pending = this.#conflict = undefined;
        this.#change(changes);
      },
      (error: unknown) => {
        if (this.#pending !== pending) return;
        this.#pending = undefined;
        fail(messageOf(error));
        this.#draw();
      },
    );
    this.#pending = pending;
  }

  #read(place: Pick<ReadSheetOptions, 'sheet' | 'headerRow'>): void {
    const { source, blank, options } = this.#setup;
    this.#start(
      async (work) =>
        propose(await readSheet(source, { ...options, ...work, ...place }), blank.profile, { ...options, ...work }),
      (message) => (this.#refusal = message),
    );
  }

  #chooseField = (header: string, path: string): void => {
    const { blank, options } = this.#setup;
    const { sheet, doubts } = this.#proposal;
    const mapping = withField(this.#proposal.mapping, header, path);
    this.#start(
      async (work) => ({ doubts: await findDoubts(sheet, mapping, blank.profile, { ...options, ...work }) }),
      (message) => (this.#conflict = message),
    );
    this.#change({
      mapping,
      doubts: { ...doubts, questions: doubts.questions.filter((one) => one.header !== header) },
    });
  };

  #draw(): void {
    const { dialog, blank } = this.#setup;
    const { translate } = dialog;
    const proposal = this.#proposal;
    const problem = this.#refusal ?? this.#conflict;
    const body = mappingView({
      ...proposal,
      entered: this.#entered,
      lang: blank.lang,
      translate,
      onEnter: (id) => {
        if (this.#entered.has(id)) return;
        this.#entered.add(id);
        this.#draw();
      },
      onSheet: (sheet) => this.#read({ sheet, headerRow: undefined }),
      onHeaderRow: (headerRow) => this.#read({ sheet: proposal.sheet.sheet, headerRow }),
      onField: this.#chooseField,
      onAnswer: (question, answer) =>
        this.#change({ mapping: answering(proposal.mapping, question, answer, proposal.doubts.questions) }),
    });
    const status = problem
      ? html`<div class="message error icon icon-alert" role="alert">${problem}</div>`
      : html`<div role="status">${summaryOf(proposal, translate)}</div>`;
    dialog.show({ body, status, confirm: this.#confirm }, !this.#pending);
  }
}
