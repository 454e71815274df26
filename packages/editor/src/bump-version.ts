import { isPlainLabel } from '@psdata/lint/internal';
import type { PlainValue } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import { Document } from './document/document.js';
import type { PSDocument } from './document/ps-document.js';

const VERSION_PATH = 'ModuleVersion';
const PRERELEASE_PATH = 'PrivateData.PSData.Prerelease';
const LEVELS = ['major', 'minor', 'patch', 'revision'];
const LARGEST_PART = 2 ** 31 - 1;

/** The parts of a .NET version: two to four numbers that each fit an int. */
function partsOf(version: string): number[] | undefined {
  if (!/^\d+(\.\d+){1,3}$/.test(version)) return undefined;
  const parts = version.split('.').map(Number);
  return parts.every((part) => part <= LARGEST_PART) ? parts : undefined;
}

function parseRelease(release: unknown): { version: string; label: string } {
  const text = String(release);
  const [, version = '', label = ''] = /^v?([\d.]+)(?:-([\da-z][\da-z.-]*))?$/i.exec(text) ?? [];
  const parts = partsOf(version);
  if (parts && (!label || parts.length === 3)) return { version, label };
  const rule = parts
    ? 'A prerelease needs a version of three numbers, as in 2.0.0-rc1.'
    : `Give major, minor, patch, revision, or a version of two to four numbers up to ${LARGEST_PART}, as in 1.2.3 or 2.0.0-rc1.`;
  throw new PSDataError('INVALID_OPTION', `'${excerpt(text)}' is not a release. ${rule}`);
}

/** Undefined if the path matches nothing, and the error if its value cannot be evaluated. */
function peek(document: PSDocument, path: string): PlainValue | PSDataError | undefined {
  try {
    return document.get(path);
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    return error.code === 'NO_MATCH' ? undefined : error;
  }
}

/** `@()` is a placeholder where a manifest wants a table. To `set`, it is a list with no items. */
function dropEmptyLists(document: PSDocument): void {
  for (const path of ['PrivateData', 'PrivateData.PSData']) {
    const value = peek(document, path);
    if (Array.isArray(value) && value.length === 0) document.set(path, null);
  }
}

function nextVersion(current: PlainValue, level: number, isPrerelease: boolean): string {
  const fault = (reason: string): PSDataError =>
    new PSDataError('INVALID_EDIT', `${reason} Give the new version in full.`, {
      path: VERSION_PATH,
    });
  // Without quotes, 1.0 is a number.
  const text = typeof current === 'number' ? String(current).replace(/^\d+$/, '$&.0') : current;
  const parts = typeof text === 'string' ? partsOf(text.trim()) : undefined;
  if (!parts) {
    const shown = typeof text === 'string' ? `'${excerpt(text)}'` : 'The value';
    throw fault(`${shown} is not a version of two to four numbers, so it cannot be raised.`);
  }
  // 2.0.0-rc1 comes before 2.0.0, so that is its next major, minor and patch release.
  if (isPrerelease && parts.slice(level + 1).every((part) => part === 0)) return parts.join('.');
  const raised = (parts[level] ?? 0) + 1;
  if (raised > LARGEST_PART) throw fault(`A part of a version cannot exceed ${LARGEST_PART}.`);
  const kept = Array.from({ length: level }, (_, index) => parts[index] ?? 0);
  return [...kept, raised, ...parts.slice(level + 1).fill(0)].join('.');
}

/**
 * Sets `ModuleVersion` in a module manifest, and sets or clears `PrivateData.PSData.Prerelease`.
 *
 * @param release `'major'`, `'minor'`, `'patch'`, `'revision'`, or a version such as `'1.2.3'` or `'2.0.0-rc1'`.
 * @returns The new version, with its prerelease label if it has one.
 */
export function bumpVersion(document: PSDocument, release: string): string {
  if (typeof (document as Partial<PSDocument> | undefined)?.get !== 'function') {
    const reason = 'bumpVersion takes a document. Make one of a text or bytes with parseDocument.';
    throw new PSDataError('INVALID_OPTION', reason);
  }
  const level = LEVELS.findIndex((name) => new RegExp(`^${name}$`, 'i').test(release));
  const given = level < 0 ? parseRelease(release) : undefined;
  const current = peek(document, VERSION_PATH);
  if (current === undefined) {
    const reason =
      'There is no ModuleVersion, so this is not a module manifest. If it is meant to be one, set that key first.';
    throw new PSDataError('NO_MATCH', reason);
  }
  const oldLabel = peek(document, PRERELEASE_PATH);
  if (!given && oldLabel instanceof PSDataError) throw oldLabel;
  const { version, label } = given ?? {
    version: nextVersion(document.get(VERSION_PATH), level, Boolean(oldLabel)),
    label: '',
  };
  if (label) dropEmptyLists(document);
  // The label goes first: it is the edit that can be refused, and then nothing has changed.
  if (label || oldLabel) document.set(PRERELEASE_PATH, label);
  document.set(VERSION_PATH, version);
  if (label && !isPlainLabel(label)) {
    const message = `PowerShellGet refuses to publish the label '${excerpt(label)}': it takes only letters and digits, as in ${excerpt(label.replace(/[.-]/g, ''))}.`;
    Document.warn(document, { code: 'PRERELEASE_LABEL', message });
  }
  return label ? `${version}-${label}` : version;
}
