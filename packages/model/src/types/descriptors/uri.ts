import { foldCase } from '@psdata/rules/internal';
import { trim } from '../conversions/trim.js';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';
import { parseAddress } from './ip-address.js';

/** A host's name may be far shorter, so a longer authority is refused unread. */
const MAX_AUTHORITY_LENGTH = 10_000;

function isAuthority(authority: string): boolean {
  if (authority.length > MAX_AUTHORITY_LENGTH) return false;
  const [, address, name, port = ''] =
    /^(?:[^@]*@)?(?:\[([^\]:]*:[^\]]*)\]|([\w.\-\xa0-\uffff]+))(?::(\d*))?$/.exec(authority) ?? [];
  const isHost = address ? parseAddress(address) : name && !/^\.|\.\./.test(name);
  return Boolean(isHost) && Number(port) < 65536;
}

/** A drive's path must start at its root. */
function isDrivePath(path: string): boolean {
  return !/^[a-z]:[^\\/]/i.test(path);
}

/** `file://host/path`, `file:///path` or `\\host\share`. The host has no user and no port. */
function isFileLocation(prefix: string, slashes: string, rest: string): boolean {
  if (/^[a-z][:|]/i.test(rest) || slashes.length === 3) return isDrivePath(rest);
  const [host = ''] = rest.split(prefix === slashes ? /[\\/]/ : /[\\/?#]/, 1);
  return !host || (!/@|:\d*$/.test(host) && isAuthority(host));
}

function isUri(text: string): boolean {
  const [prefix, slashes] = /^(?:file:|(?=\\\\))([\\/]{2,})/i.exec(text) ?? [];
  if (prefix && slashes) return isFileLocation(prefix, slashes, text.slice(prefix.length));
  const [, scheme = '', authority] = /^([a-z][a-z\d+.-]+):\/\/([^/?#]*)/i.exec(text) ?? [];
  if (authority) return isAuthority(authority);
  const needsHost = /^(https?|wss?|ftp|gopher|nntp|telnet|net\.(tcp|pipe))$/i.test(scheme);
  return !needsHost && isDrivePath(text);
}

/** A URI's `ToString()`, for those that .NET would not rewrite beyond a closing slash. */
function uriText(text: string): string | undefined {
  if (!/^\s*[\\/]{2}|:/.test(text)) return text;
  const [, origin, path] =
    /^(https?:\/\/[a-z][a-z\d.-]*(?::[1-9]\d*)?)(\/[\w./?#=&+~-]*)?$/.exec(text) ?? [];
  return !origin || /\/\.|:(80|443)(\/|$)/.test(text) ? undefined : origin + (path ?? '/');
}

/** An escape counts as its character, unless that has a meaning in a URI. */
function withoutEscapes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (escape, hex: string) => {
    const character = String.fromCharCode(parseInt(hex, 16));
    return /[;/?:@&=+$,#[\]!'()*\\]/.test(character) ? escape : character;
  });
}

/** An absolute URI is the resource that it names, so its fragment and its user do not count. */
function uriEquality(text: string): string {
  const trimmed = text.trim();
  // In a Windows path, # and ? are part of a name.
  const path = /^([a-z]:[\\/]|\\\\)/i.test(trimmed)
    ? `file:${trimmed.replace(/[#?%]/g, encodeURIComponent)}`
    : trimmed;
  if (!URL.canParse(path)) return `relative ${text}`;
  const { protocol, host, pathname, search, href } = new URL(path);
  const query = search || (/^[^#]*\?/.test(href) ? '?' : '');
  const resource = withoutEscapes(
    protocol === 'mailto:'
      ? pathname.replace(/@.*/, (domain) => domain.toLowerCase()) + query
      : (pathname || '/') + query,
  );
  const isOnWindows = protocol === 'file:' && (host !== '' || /^\/[a-z]:/i.test(pathname));
  return `${protocol}//${host.toLowerCase()}${isOnWindows ? foldCase(resource) : resource}`;
}

function uriProperties(text: string): Record<string, string | number | undefined> | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, hostname, port, pathname, search, hash } = new URL(text);
  const Port = port ? Number(port) : undefined;
  const Scheme = protocol.slice(0, -1);
  return { Scheme, Host: hostname, Port, AbsolutePath: pathname, Query: search, Fragment: hash };
}

export const URI = 'System.Uri';

export const uriInfo: TypeInfo = {
  name: URI,
  aliases: ['uri'],
  languageMode: 'constrained',
  equalityText: uriEquality,
  properties: uriProperties,
};

/** A leaf keeps the text as written. What is not absolute is relative, so little is refused. */
export const uri: TypeDescriptor = {
  info: uriInfo,
  cost: 1,
  readsNumbers: true,
  parse: (text) => (isUri(trim(text)) ? text : undefined),
  advice: "Write it in the form 'https://example.com/path'.",
  toText: (text) => uriText(text as string),
  clixml: { tag: 'URI', content: 'string' },
};
