import type { Page } from '../../src/render/page.js';
import type { Table } from '../../src/render/table.js';

export interface Steps {
  readonly json: object;
  readonly partial: boolean;
  table(): Table;
  /** `d` is how the reply writes that number. */
  write(page: Page, d: string): void;
}
