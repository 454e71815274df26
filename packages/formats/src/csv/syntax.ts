import type { Hint } from '@psdata/text';

/** The delimiters that are recognised without being named. */
export const DELIMITERS = [',', ';', '\t', '|'];

export const NAME_DELIMITER: Hint = {
  kind: 'name-delimiter',
  text: 'To say what separates the cells, use the option delimiter.',
};

/** A row as it is written, without its line end. */
export interface RowText {
  readonly text: string;
  readonly start: number;
}
