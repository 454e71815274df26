import type { FormatName, ReadNodeOptions } from '@psdata/formats';
import type { LanguageMode } from '@psdata/model';
import type { PowerShellVersion } from '@psdata/rules';

/** The flags that several commands share. `definitions.ts` has their meaning and defaults. */
export interface Flags {
  readonly from?: FormatName;
  readonly to?: FormatName;
  readonly encoding?: string;
  readonly maxDepth?: number;
  readonly maxSize?: number;
  readonly languageMode?: LanguageMode;
  readonly psVersion?: PowerShellVersion;
  readonly var?: Readonly<Record<string, string>>;
  readonly unresolved?: 'error' | 'keep';
  readonly indent?: number | string;
  readonly newline?: '\n' | '\r\n';
  readonly expandDepth?: number;
  readonly expandSingleton?: boolean;
  readonly explicit?: boolean;
  readonly fullTypeName?: boolean;
  readonly highFidelity?: boolean;
  readonly quoteKeys?: 'as-needed' | 'consistent' | 'always';
  readonly align?: boolean;
  readonly sortKeys?: boolean;
  readonly delimiter?: string;
  readonly escapeFormulas?: boolean;
  readonly stream?: ReadNodeOptions['stream'];
}
