export interface InputStream {
  readonly isTerminal: boolean;
  /** Reads to the end, or until there are more than `limit` bytes. */
  read(limit: number): Promise<Uint8Array>;
}

export interface OutputStream {
  readonly isTerminal: boolean;
  /** The width of a terminal. */
  readonly columns?: number | undefined;
  write(data: string | Uint8Array): void;
}

/** What a run has of its process, so that it can also run inside another program. */
export interface Io {
  readonly stdin: InputStream;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export function hasColors(output: OutputStream, env: Io['env']): boolean {
  return !env.NO_COLOR && env.TERM !== 'dumb' && output.isTerminal;
}
