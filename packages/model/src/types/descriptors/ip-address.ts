import { unordered, type TypeDescriptor, type TypeInfo } from '../descriptor.js';

function bytesOf(address: number): number[] {
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 255);
}

/** One to four numbers, each decimal, octal or hex. The last fills the bytes that are left. */
function parseVersion4(text: string): string | undefined {
  const parts = text.split('.');
  let address = 0;
  for (const [index, part] of parts.entries()) {
    const limit = index === parts.length - 1 ? 256 ** (4 - index) : 256;
    const number = /^0\d/.test(part) ? parseInt(part, 8) : Number(part);
    if (index > 3 || number >= limit || !/^(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.test(part))
      return undefined;
    address = address * limit + number;
  }
  return bytesOf(address).join('.');
}

function parseVersion6(text: string): string | undefined {
  const [, address = '', scope = '0'] =
    /^([\da-f:.]+)(?:%(\d{1,9}))?$/i.exec(text.replace(/^\[(.*)\](:\d+)?$/, '$1')) ?? [];
  const shorten = (long: string): string => new URL(`http://[${long}]`).hostname.slice(1, -1);
  let short;
  try {
    // The URL standard reads and shortens these addresses as .NET does.
    short = shorten(address);
  } catch {
    return undefined;
  }
  // The kinds of address that embed one of version 4 end in its dotted form.
  const [head = [], tail = []] = short.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  if (/^(0:){4}(0:0|0:ffff|ffff:0):[^0]|^(\w+:){4}0:5efe:/.test(groups.join(':'))) {
    const [high = 0, low = 0] = groups.splice(6, 2, '1', '1').map((group) => parseInt(group, 16));
    short = shorten(groups.join(':')).slice(0, -3) + bytesOf((high << 16) | low).join('.');
  }
  return Number(scope) ? `${short}%${Number(scope)}` : short;
}

export function parseAddress(text: string): string | undefined {
  return text.includes(':') ? parseVersion6(text) : parseVersion4(text);
}

export const ipAddressInfo: TypeInfo = {
  name: 'System.Net.IPAddress',
  aliases: ['ipaddress'],
  languageMode: 'constrained',
};

export const ipAddress: TypeDescriptor = {
  info: ipAddressInfo,
  readsNumbers: true,
  parse: parseAddress,
  fromInteger(integer) {
    const address = Number(integer);
    // The number holds the first byte lowest.
    return address >>> 0 === address ? bytesOf(address).reverse().join('.') : undefined;
  },
  advice: "Write it in the form '192.0.2.1'.",
  compare: unordered,
};
