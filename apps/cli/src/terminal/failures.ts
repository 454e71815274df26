import { PSDataError } from '@psdata/text';

/** A fault that is neither in the data nor in the command line, such as a missing file. */
export class Failure extends Error {}

/** A command line that cannot be meant. */
export class UsageError extends Error {}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EBUSY: 'another program is using it',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
};

/** What the system refuses, as a `Failure`. Any other error stays as it is. */
export function inPlainWords(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  const reason =
    verb === 'write' && code === 'ENOENT'
      ? 'its folder does not exist'
      : (SYSTEM_REASONS[code ?? ''] ?? message);
  return new Failure(`Cannot ${verb} ${path}: ${reason}.`, { cause: error });
}

/** Runs a step on a file, and puts what the system refuses in plain words. */
export function accessFile<T>(verb: 'read' | 'write', path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw inPlainWords(error, verb, path);
  }
}

/** The same fault, at another path or in a file. */
export function relocate(
  error: PSDataError,
  place: Pick<PSDataError, 'path' | 'file'>,
): PSDataError {
  const { code, path, file, offset, line, column, frame, cause } = error;
  return new PSDataError(code, error, { path, file, offset, line, column, frame, cause, ...place });
}

export function withFileName(error: unknown, name: string): unknown {
  const isNameless = error instanceof PSDataError && error.file === undefined;
  return isNameless ? relocate(error, { file: name }) : error;
}

/** Runs a step that works on the data of one file or argument, and puts that name in its errors. */
export function inFile<T>(name: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw withFileName(error, name);
  }
}

/** Applies --max-size to what no library sees whole. `subject` starts the message. */
export function checkSize(subject: string, size: number, maxSize: number): void {
  if (size <= maxSize) return;
  throw new PSDataError('MAX_SIZE', {
    problem: `${subject} is larger than the size limit (${maxSize}).`,
    hints: [{ kind: 'raise-max-size', text: 'Raise --max-size if it is meant.' }],
  });
}
