/** The delimiters that are recognised without being named. */
export const DELIMITERS = [',', ';', '\t', '|'];

/** The source of a pattern for a cell in quotes, which may span lines. */
export const QUOTED_CELL = '"[^"]*(?:""[^"]*)*"';
