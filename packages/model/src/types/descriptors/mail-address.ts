import { foldCase } from '@psdata/rules/internal';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

/** Words of letters, digits and some punctuation, with single dots between them. */
const DOTTED = /^([\w!#$%&'*+/=?^`{|}~\-\xa1-\uffff]+(\.|$))+$/;

export const mailAddressInfo: TypeInfo = {
  name: 'System.Net.Mail.MailAddress',
  aliases: ['mailaddress'],
  languageMode: 'constrained',
  equalityText: foldCase,
};

export const mailAddress: TypeDescriptor = {
  info: mailAddressInfo,
  parse(written) {
    const text = written.replace(/^ +| +$/g, '');
    const [, quoted, bare, address = text] =
      /^(?:"([^"\\\0-\x1f]*)" *|([^"\\<>()@,;:[\]\0-\x1f]*))<(.*)>$/.exec(text) ?? [];
    const parts = address.split('@');
    if (parts.length !== 2 || !parts.every((part) => DOTTED.test(part))) return undefined;
    const name = quoted ?? bare?.trim();
    return name ? `"${name}" <${address}>` : address;
  },
  advice: "Write it in the form 'Name <user@example.com>'.",
};
