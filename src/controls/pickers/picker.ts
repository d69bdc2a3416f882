import type { Edit } from '../../draft/index.js';

/** One line of a combobox's list. */
export interface Choice {
  readonly label: string;
  readonly detail?: string;
  /** The edit that picking it makes. */
  readonly edit?: Edit;
  /** What else picking it does. */
  readonly action?: () => void;
}

/** A list that is read by index, so that a long one costs only what is in view. */
export interface Choices {
  readonly count: number;
  at(index: number): Choice;
  /** Says why the list is short or empty. */
  readonly note?: string;
  /** Says what failed, beside a button to try again. */
  readonly warning?: string;
  /** It is the list that was shown before, with another page. */
  readonly continues?: boolean;
  /** Loads the server's next page, and shows the longer list. */
  readonly more?: () => Promise<void>;
}

/** What a combobox offers and accepts. Pickers load when a combobox is first used. */
export interface Picker {
  /** Calls `show` with what is known at once, and again when a server answers. Rejects with a message for the user. */
  search(text: string, signal: AbortSignal, show: (choices: Choices) => void): Promise<void>;
  /** The edit for text that was typed and left without picking. */
  accept(text: string): Promise<Edit>;
}

export type ChoiceList = Pick<Choices, 'count' | 'at'> | readonly Choice[];

/** Several lists as one. */
export function joinChoices(...lists: ChoiceList[]): Choices {
  const counts = lists.map((list) => ('count' in list ? list.count : list.length));
  return {
    count: counts.reduce((sum, count) => sum + count, 0),
    at(index) {
      let list = 0;
      while (index >= counts[list]!) index -= counts[list++]!;
      return lists[list]!.at(index)!;
    },
  };
}
