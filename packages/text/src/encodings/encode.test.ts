import { expect, test } from 'vitest';
import { decodeText } from './decode.js';
import { encodeText } from './encode.js';

const hex = (text, encoding, bom = false) =>
  Buffer.from(encodeText(text, { encoding, bom })).toString('hex');

test.each([
  ['aé😀', 'utf-8', true, 'efbbbf61c3a9f09f9880'],
  ['aé😀', 'utf-16le', true, 'fffe6100e9003dd800de'],
  ['aé😀', 'utf-16be', false, '006100e9d83dde00'],
  ['a😀', 'utf-32le', false, '6100000000f60100'],
  ['a😀', 'utf-32be', true, '0000feff000000610001f600'],
  ['aé€’', 'windows-1252', false, '61e98092'],
  ['aЯ', 'windows-1251', false, '61df'],
  ['aあ', 'shift_jis', false, '6182a0'],
])('%s in %s', (text, encoding, bom, expected) => {
  expect(hex(text, encoding, bom)).toBe(expected);
});

test('every byte of Windows-1252 comes back', () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const decoded = decodeText(bytes, { encoding: 'windows-1252' });
  expect(encodeText(decoded.text, decoded)).toEqual(bytes);
});

test('a character that the encoding lacks is an error with its place', () => {
  expect(() => hex('a\n日', 'windows-1252')).toThrow(/U\+65E5 .*line 2, column 1/);
  expect(() => hex('\x80', 'windows-1252')).toThrow(/U\+0080/);
  expect(() => hex('a\ud800', 'utf-8')).toThrow(/U\+D800/);
});
