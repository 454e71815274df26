/** Which of PowerShell's language modes a text must be valid in. */
export type LanguageMode = 'restricted' | 'constrained' | 'full';

/** From the narrowest to the widest. */
export const LANGUAGE_MODES: readonly LanguageMode[] = ['restricted', 'constrained', 'full'];
