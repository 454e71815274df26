import { PSDataError, type Explanation, type HintKind } from '@psdata/text';
import { stringify } from '@psdata/writer';
import { Failure, UsageError } from '../terminal/failures.js';
import { Reporter, type Warn } from '../terminal/reporter.js';

/** A warning, or what the module makes an error record of. */
interface Note extends Partial<Record<'code' | 'file' | 'path', string | undefined>> {
  readonly isWarning: boolean;
  readonly message: string;
  /** A member of PowerShell's ErrorCategory. */
  readonly category?: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** The libraries' advice in terms of the module's parameters. What it has none for is left out. */
const ADVICE: Partial<Record<HintKind, (subject: string | undefined) => string>> = {
  'name-encoding': () => 'If that is wrong, name its encoding with -Encoding.',
  'supply-variable': (name = 'NAME') =>
    `Supply one with -Variable @{ ${stringify(name)} = VALUE }.`,
  'keep-unresolved': () => 'To keep its text, use -Unresolved Keep.',
  'allow-casts': () => 'Use -LanguageMode Constrained or Full.',
  'omit-secret': () => 'Leave it out, for example with Select-Object.',
};

/** Set-PSDataValue has no other parameters that advice names. */
const ADVICE_FOR_EDITS: readonly HintKind[] = ['name-encoding', 'omit-secret'];

/** Keeps the messages of a request for the module, instead of printing them. */
export class NoteTaker extends Reporter {
  readonly notes: Note[] = [];
  isEdit = false;

  #word({
    message,
    problem = message,
    hints = [],
  }: { message: string } & Partial<Explanation>): string {
    const advice = hints
      .filter(({ kind }) => !this.isEdit || ADVICE_FOR_EDITS.includes(kind))
      .flatMap(({ kind, subject }) => ADVICE[kind]?.(subject) ?? []);
    return [problem, ...advice].join(' ');
  }

  #add(note: Note): void {
    const place = [note.file, note.line, note.column].filter((part) => part !== undefined);
    const path = note.path ? ` (at ${note.path})` : '';
    const start = place.length > 0 ? `${place.join(':')}: ` : '';
    this.notes.push({ ...note, message: start + note.message + path });
  }

  override warningsFor(file?: string): Warn {
    return (warning) => this.#add({ isWarning: true, message: this.#word(warning), file });
  }

  override error(error: unknown, file?: string): void {
    if (error instanceof PSDataError) {
      const { code, line, column, path } = error;
      const category = code === 'INVALID_OPTION' ? 'InvalidArgument' : 'InvalidData';
      const message = this.#word(error);
      this.#add({
        isWarning: false,
        message,
        code,
        category,
        file: error.file,
        line,
        column,
        path,
      });
    } else if (error instanceof UsageError) {
      const { message } = error;
      this.#add({ isWarning: false, message, code: 'INVALID_OPTION', category: 'InvalidArgument' });
    } else if (error instanceof Failure) {
      // Its message names the file.
      const { message } = error;
      this.notes.push({
        isWarning: false,
        message,
        code: 'FILE_ACCESS',
        category: 'OpenError',
        file,
      });
    } else throw error;
  }
}
