// The names that PowerShell keeps for itself.
import { constantNamed } from '../scanner/variables.js';

const AUTOMATIC =
  /^([$?^_]|args|input|this|ofs|host|home|pid|error|shellid|executioncontext|is(linux|macos|windows|coreclr)|ps((ui)?culture|edition|home|versiontable|style|item))$/i;

const RESERVED =
  /^(myinvocation|consolefilename|enabledexperimentalfeatures|ps(boundparameters|cmdlet|commandpath|scriptroot))$/i;

/** Whether assigning to it fails or changes how PowerShell evaluates. */
export function isAutomaticVariable(name: string): boolean {
  return AUTOMATIC.test(name);
}

/** Whether it cannot carry a value out of a file that is dot-sourced. */
export function isReservedVariable(name: string): boolean {
  return isAutomaticVariable(name) || RESERVED.test(name) || constantNamed(name) !== undefined;
}
