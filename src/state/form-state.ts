import { applyConfig, configOf } from '../config/index.js';
import type { ConfigSource } from '../config/model.js';
import { Draft, type Edit, restoreEntry } from '../draft/index.js';
import { InputError } from '../fhir/errors.js';
import type { Resource } from '../fhir/json.js';
import { Lazy, whenLoaded } from '../fhir/lazy.js';
import { serializeResource } from '../fhir/serialize.js';
import { loadLanguage } from '../messages/languages.js';
import type { Profile } from '../profile/model.js';
import type { AliquotOptions } from '../specimen/aliquots.js';
import type { Tube } from '../specimen/definition.js';
import { typeInto } from '../typing/read-typed.js';
import { isError, type Issue, type ValidationResult } from '../validation/issue.js';
import type { Action, FormAction, Progress, Removal } from './actions.js';
import { entryIssues, unfinishedScan } from './entry-issues.js';
import { type FormValue, readValue } from './given-value.js';
import { identityOf, IssueIndex } from './issue-index.js';
import { removalOf } from './removal.js';
import type { ServerOutcome } from './server-outcome.js';
import type { AppliedDefinition } from './specimen-definition.js';

const MAX_UNDO_STEPS = 200;

/** A form edits through cursors. Only a state that `create` made for a host is edited by paths. */
const paths = new Lazy(() => import('./edit-at-path.js'));

export interface FormStateOptions {
  /** A resource, a Bundle around one, or JSON or XML text. Default: a new resource. */
  readonly value?: FormValue;
  /** The language of the messages. Default: English. */
  readonly lang?: string;
  /** A laboratory's defaults, conditions and rules, as the form takes them. */
  readonly config?: ConfigSource | null;
}

/** What undo goes back to. */
type Step = Pick<FormState, 'entered' | 'removals'>;

/** All that a form knows about one record. A state never changes: `apply` returns the next one. */
export class FormState {
  /** @internal What the form shows and emits. */
  readonly draft: Draft;
  /** @internal The draft, with what was entered into fields that a `showWhen` now hides. */
  readonly entered: Draft;
  /** @internal The config's paths of those fields. */
  readonly concealed: readonly string[] = [];
  /** @internal The draft as the host gave it, before any prefilling. */
  readonly loaded: Draft;
  /** @internal The draft that the host has stored, if any. */
  readonly saved: Draft | undefined;
  /** @internal Whether the user has edited this record at all. */
  readonly touched: boolean = false;
  /** @internal Whether the latest edit awaits its commit. */
  readonly typing: boolean = false;
  /** @internal */ readonly removals: readonly Removal[] = [];
  /** @internal */ readonly past: readonly Step[] = [];
  /** @internal */ readonly future: readonly Step[] = [];
  /** @internal */ readonly definition?: AppliedDefinition;
  /** @internal The user's choice among tubes that the record cannot tell apart. */
  readonly tube?: Tube;
  /** @internal What has been typed or scanned into the scan box, and not yet ended. */
  readonly scanText: string = '';
  /** @internal The aliquots that were made of this record, which it does not show itself. */
  readonly aliquots: readonly AliquotOptions[] = [];
  /** @internal */ readonly lang: string = 'en';
  /** @internal Decides how dates and numbers are typed and shown. */
  readonly locale: string = 'en-US';
  /** @internal The latest verdict. */
  readonly issues: IssueIndex = new IssueIndex();
  /** @internal */ readonly progress: Progress = 'due';
  /** @internal */ readonly outcome?: ServerOutcome;
  /** @internal The issues that the record came with, once they are known. */
  readonly loadedIssues?: ReadonlySet<string>;
  /** @internal Whether a submit has asked for all errors to show. */
  readonly showsAllErrors: boolean = false;
  /** @internal Whether a part of the form could not be loaded. */
  readonly loadFailed: boolean = false;
  /** @internal Grows when something outside the state calls for everything to be drawn again. */
  readonly revision: number = 0;

  private constructor(draft: Draft) {
    this.draft = this.entered = this.loaded = this.saved = draft;
  }

  /** Opens a copy of the value. Rejects with an InputError if it cannot be read, or is of another type than the profile. */
  static async create(profile: Profile, options: FormStateOptions = {}): Promise<FormState> {
    if (!profile?.root) throw new InputError('A FormState needs a profile, as `loadProfile` gives it.');
    const { value, lang = 'en', config } = options;
    const [resource, configured, { unfoldAll }] = await Promise.all([
      readValue(value, profile),
      applyConfig(profile, config),
      paths.load(),
      loadLanguage(lang),
    ]);
    const draft = Draft.open(configured, resource);
    // `apply` cannot wait, so the tables that an edit may need are loaded now.
    await whenLoaded(() => unfoldAll(draft.cursor.entry));
    return whenLoaded(() => FormState.open(draft).#with({ lang }));
  }

  /** @internal Prefilling may meet tables that have not loaded, so call this inside `whenLoaded`. */
  static open(loaded: Draft, definition?: AppliedDefinition, prefills = true, start = loaded): FormState {
    const described = definition && prefills ? definition.prefill(start) : start;
    const entered = (prefills && configOf(loaded.profile)?.fillDefaults(described)) || described;
    const loadedIssues = start.cursor.entry.made ? new Set<string>() : undefined;
    return new FormState(entered).#holding({ entered, loaded, definition, loadedIssues });
  }

  /** @internal The same record and unfinished text under another profile, config or SpecimenDefinition. As `open`. */
  reopen(profile: Profile, definition?: AppliedDefinition, prefills = true): FormState {
    const { touched, scanText, aliquots } = this;
    const moved = (draft: Draft): Draft => (draft.profile === profile ? draft : draft.withProfile(profile));
    const next = FormState.open(moved(this.loaded), definition, prefills, touched ? moved(this.entered) : undefined);
    return next.#with({ touched, scanText, aliquots, saved: this.dirty ? undefined : next.entered });
  }

  get profile(): Profile {
    return this.draft.profile;
  }

  /** Deeply frozen. What an edit did not touch is the same object as before it. */
  get resource(): Resource {
    return this.draft.resource as Resource;
  }

  /** The resource as JSON text, with every decimal's digits as loaded or typed. */
  get json(): string {
    return serializeResource(this.resource);
  }

  /** Whether it has been edited since it was opened. Undoing every edit makes this false again. */
  get dirty(): boolean {
    return this.entered !== this.saved;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** @internal False until there is a verdict. */
  get valid(): boolean {
    return this.hasVerdict && !this.issues.all.some(isError);
  }

  /** @internal Text in the scan box is no fault of the resource, yet it must not be lost in a submit. */
  get verdict(): ValidationResult {
    const { valid, issues, scanText } = this;
    return scanText.trim()
      ? { valid: false, issues: [...issues.all, unfinishedScan(this)] }
      : { valid, issues: issues.all };
  }

  /** @internal */
  get hasVerdict(): boolean {
    return this.progress === 'local' || this.progress === 'finished';
  }

  /** The verdict that a form would give. Text that is not yet a value is an error. */
  async validate(): Promise<ValidationResult> {
    const { checkState } = await import('./checks.js');
    const issues = [...entryIssues(this), ...(await whenLoaded(() => checkState(this)))];
    return { valid: !issues.some(isError), issues };
  }

  /** @internal Whether the issue is not of the user's making. */
  cameWith(issue: Issue): boolean {
    return issue.source === 'server' || !!this.loadedIssues?.has(identityOf(issue));
  }

  /** @internal An error waits until its field has been left, or a submit has been tried. */
  shows(issue: Issue, fieldWasLeft = false): boolean {
    return !isError(issue) || fieldWasLeft || this.showsAllErrors || this.cameWith(issue);
  }

  /** Returns the next state, or this one if there is nothing to do. Throws an InputError for an edit that cannot be made. */
  apply(action: FormAction): FormState;
  /** @internal */
  apply(action: Action): FormState;
  apply(action: Action): FormState {
    const { entered, removals, past, future, revision } = this;
    switch (action.type) {
      case 'edit': {
        const edit: Edit = (root) => paths.current!.editAtPath(root, action.path, action.value);
        return edit(entered.cursor.entry) === entered.cursor.entry
          ? this
          : this.#edited(entered.edit(entered.cursor, edit));
      }
      case 'type':
        return this.#edited(
          entered.edit(action.cursor, (entry) => typeInto(entry, action.text, this.locale)),
          true,
        );
      case 'change':
        return this.#edited(entered.edit(action.cursor, action.edit), action.typing);
      case 'commit':
        return this.typing ? this.#with({ typing: false }) : this;
      case 'remove': {
        const { next, removal } = removalOf(entered, action);
        return this.#edited(next).#with({ removals: removal ? [...removals, removal] : removals });
      }
      case 'restore': {
        const { cursor, index } = action.removal;
        const next = entered.edit(cursor.parent!, (parent) => restoreEntry(parent, cursor.entry, index));
        return this.#edited(next).#with({ removals: removals.filter((removal) => removal !== action.removal) });
      }
      case 'undo':
        return this.#goTo(past.at(-1), past.slice(0, -1), [...future, { entered, removals }]);
      case 'redo':
        return this.#goTo(future.at(-1), [...past, { entered, removals }], future.slice(0, -1));
      case 'chooseTube':
        return this.#with({ tube: action.tube, progress: 'due' });
      case 'typeScan':
        return this.#with({ scanText: action.text });
      case 'makeAliquots':
        return this.#with({ aliquots: [...this.aliquots, action.batch] });
      case 'showErrors':
        return this.#with({ showsAllErrors: true });
      case 'setDirty':
        return this.#with({ saved: action.dirty ? undefined : entered });
      case 'setLanguage':
        return this.#with({ lang: action.lang, locale: action.locale, revision: revision + 1 });
      case 'setOutcome':
        return this.#with({ outcome: action.outcome, progress: 'due' });
      case 'checked':
        return this.#checked(action.issues, action.progress);
      case 'loadFailed':
        return this.#with({ loadFailed: true, progress: 'due' });
      case 'check':
        return this.#with({ progress: 'due' });
      case 'redraw':
        return this.#with({ revision: revision + 1 });
      case 'retry': {
        const outcome = action.dropOutcome ? undefined : this.outcome;
        return this.#with({ outcome, loadFailed: false, progress: 'due', revision: revision + 1 });
      }
      default:
        throw new InputError(`There is no action "${(action as Action).type}". Use edit, undo or redo.`);
    }
  }

  #with(changes: Partial<FormState>): FormState {
    const next = Object.assign(new FormState(this.draft), this, changes);
    Object.freeze(next);
    return next;
  }

  #holding(changes: Partial<FormState> & Pick<FormState, 'entered'>): FormState {
    const { entered, loaded = this.loaded } = changes;
    const shown = configOf(entered.profile)?.conceal(entered, loaded) ?? { draft: entered };
    return this.#with({ ...changes, ...shown, progress: 'due' });
  }

  #edited(next: Draft, typing = false): FormState {
    const step = { entered: this.entered, removals: this.removals };
    const past = this.typing ? this.past : [...this.past.slice(1 - MAX_UNDO_STEPS), step];
    const entered = configOf(next.profile)?.fillNewRows(this.entered, next) ?? next;
    return this.#holding({ entered, typing, past, future: [], touched: true });
  }

  #goTo(step: Step | undefined, past: readonly Step[], future: readonly Step[]): FormState {
    return step ? this.#holding({ ...step, past, future, typing: false }) : this;
  }

  #checked(issues: readonly Issue[], progress: Progress): FormState {
    const isFirstVerdict = !this.loadedIssues && progress !== 'pending';
    // Under a config, a record with no `id` is a new one that the host has begun, and the user is yet to complete.
    const isBegun = !!configOf(this.profile) && !this.resource.id;
    const isLoaded = ({ source, code }: Issue): boolean => source !== 'entry' && !(isBegun && code === 'required');
    const loadedIssues = isFirstVerdict ? new Set(issues.filter(isLoaded).map(identityOf)) : this.loadedIssues;
    return this.#with({ issues: new IssueIndex(issues), progress, loadedIssues });
  }
}
