import type { LitElement } from 'lit';
import type { Mapping } from '../../sheets/model.js';
import type { Settings } from '../shared/settings.js';

/** `<specimen-table>`, as its helpers see it. */
export interface TableElement extends LitElement, Settings {
  readonly columns?: readonly string[] | null;
  readonly mapping?: Mapping | null;
  readonly positionField?: string | null;
  readonly rackField?: string | null;
  readonly rackSize?: string | null;
  readonly hideSubmit: boolean;
}
