// Seeded texts that are near each type's forms: many are valid, and the rest only just not.
import { quoteString } from '@psdata/rules';
import fc from 'fast-check';

export function sample(arbitrary, numRuns) {
  return fc.sample(arbitrary, { numRuns, seed: 20_300_131 });
}

/** One of the pieces between bars. */
export const pick = (pieces) => fc.constantFrom(...pieces.split('|'));
const piece = (part) => (typeof part === 'string' ? pick(part) : part);
export const glue = (...parts) => fc.tuple(...parts.map(piece)).map((all) => all.join(''));
export const run = (part, minLength, maxLength, separator = '') =>
  fc.array(piece(part), { minLength, maxLength, size: 'max' }).map((all) => all.join(separator));
const between = (min, max, width = 0) =>
  fc.integer({ min, max }).map((number) => String(number).padStart(width, '0'));
const digits = (least, most) => run('0|0|1|2|3|4|5|5|6|7|8|9|9', least, most);

export const castOf = (type, text) => `[${type}]${quoteString(text)}`;

export const numberText = fc.oneof(
  glue('||-|+| ', digits(1, 21), '||||l|d|u|y|n|kb| |,000'),
  glue('||-|+', digits(0, 18), '.', digits(0, 18), '|||e3|E-7|e25|e400|d|l'),
  glue('|||-', '0x|0X|#|&h|0b', run('0|1|7|8|f|F', 0, 17)),
  glue('|-|+', 'NaN|nan|Infinity|infinity|inf'),
);

export const decimalLiteral = glue('|-', digits(1, 14), '.', digits(0, 20), 'd');
export const doubleLiteral = glue('|-', digits(1, 9), '.', digits(1, 10), 'e', between(-32, 24));
export const integerLiteral = glue('|-', '1|2|4|9', digits(0, 18));

const year = between(1975, 2060);
const monthName = pick('Jan|january|FEB|March|Apr|May|June|Jul|August|Sep|October|Nov|December');
const isoDay = glue(year, '-', between(1, 12, 2), '-', between(1, 31, 2));
const day = fc.oneof(
  isoDay,
  glue(year, '/', between(1, 12), '/', between(0, 31)),
  glue(between(1, 12), '/', between(1, 31), '/', fc.oneof(year, between(0, 99, 2))),
  glue(between(1, 12, 2), '.', between(1, 31, 2), '.', year),
  glue('|||Mon, |Friday, |sat ', monthName, ' |  |. ', between(1, 31), ', | ', year),
  glue('||Tue, ', between(1, 31, 2), ' ', monthName, ' ', year),
  glue(between(1, 31), '-', monthName, '-', fc.oneof(year, between(0, 99, 2))),
  glue(year, '-', monthName, '-', between(1, 31)),
);
const seconds = fc.oneof(pick(''), glue(':', between(0, 60, 2)), glue(':07.', digits(1, 9)));
const clock = glue(between(0, 24, 2), ':', between(0, 60, 2), seconds);
const zone = pick('||||Z| GMT|+01:00| -08:00|+0530|-3|+14:00|-14:30');
export const dateText = fc.oneof(
  day,
  glue(isoDay, 'T', clock, zone),
  glue(day, ' |, ', clock, zone),
  glue(day, ' ', between(0, 13), '|:05|:5:09', ' AM| PM|pm', zone),
);

export const timeText = fc.oneof(
  glue(clock, zone),
  glue(isoDay, 'T', clock, zone),
  glue(between(0, 13), '|:05|:5:09|:5:09,25', ' AM| PM|pm'),
);

const hexRun = (length) => run('0|1|9|a|F', length, length);
const octet = fc.oneof(between(0, 260), pick('0|010|08|0x1F|0x|65535|'));
const xmlText = 'a| |\n|\r\n|\t|é|&amp;|&lt;|>|&#65;|&#xA;|&#32;|&quot;|&apos;|😀';
const xmlAttributes = run(
  fc.oneof(
    glue(' x="| y = "| p:z="', run(`${xmlText}|'`, 0, 3), '"'),
    pick(` xmlns:p="u"| xmlns='v'| xml:space="preserve"| xml:space='default'| q='"'`),
  ),
  0,
  2,
);
const xmlMisc = '<!-- c -->|<?pi  d ?>| |\n';
const xmlElement = (depth) =>
  fc
    .tuple(
      pick('a|b.c|é|a|p:d'),
      xmlAttributes,
      run(
        fc.oneof(
          pick(xmlText),
          pick(`${xmlMisc}|<![CDATA[<&]]>`),
          ...(depth ? [xmlElement(depth - 1)] : []),
        ),
        0,
        4,
      ),
      pick('||||||||||||&|<|]]>|&x;|<!-- -- -->|</z>'),
      fc.boolean(),
    )
    .map(([name, attributes, content, fault, short]) =>
      short && !content
        ? `<${name}${attributes}/>`
        : `<${name}${attributes}>${content}${fault}</${name}>`,
    );

/** For each type that reads text, texts to cast to it. */
export const TEXTS_BY_TYPE = {
  timespan: glue(
    '||-| ',
    run(glue(between(0, 30), ':|:|:|.'), 0, 4),
    fc.oneof(between(0, 65), digits(1, 7)),
  ),
  guid: glue(
    '||{|(| ',
    fc.oneof(hexRun(32), glue(hexRun(8), run(glue('-', hexRun(4)), 4, 4), hexRun(8))),
    '||}|)|0',
  ),
  version: run('0|1|2|10|007| 3|+4|-0|-1|2147483647|2147483648|x|', 1, 5, '.'),
  semver: glue(run('0|1|2|10|01', 1, 4, '.'), run('-|+|.|-rc|a|0|1|01|.b', 0, 4)),
  ipaddress: fc.oneof(
    run(octet, 1, 5, '.'),
    run('0|0|0|1|00a|FFFF|5efe', 8, 8, ':'),
    glue(
      run('0|1|fe80', 0, 3, ':'),
      '::',
      run('0|0|1|ffff|5efe|Ab|1.2.3.4', 0, 4, ':'),
      '|||%2|%0',
    ),
  ),
  mailaddress: glue(
    '|||<|Ann <|"Lee, Ann" <|Ann B. Lee<| ',
    run('a|b|.|+|é|_', 1, 3),
    '@|@|@|@@|',
    'example.com|a.example.org|x|.x',
    '||>|>| ',
  ),
  uri: glue(
    '|http://|HTTPS://|ftp://|file://|file:///|ssh://|urn:|c:|/|\\\\',
    '|||u@|u:p@',
    'example.com|a_b|192.0.2.1|[::1]|[x]|a b|a..b|*|é.example.com|',
    '||:80|:|:65536|:x',
    '|/|/a b|/%zz|?q=1|#f',
  ),
  regex: run(
    'a|b|.|(|)|(?:|(?<n>|(?i)|[|[^|]|[a-z]|*|+|?|{2}|{1,}|{|\\|\\d|\\.|\\q|\\p{L}|^|$|(?#c)',
    0,
    5,
  ),
  xml: glue(
    `|||<?xml version="1.0"?>|<?xml version='1.0' encoding='UTF-8' ?>\n`,
    run(xmlMisc, 0, 1),
    xmlElement(2),
    `||||||${xmlMisc}|<a/>|t`,
  ),
  DayOfWeek: run('Sunday|monday|tue|t|W|Fri| sat|0|6|7|x', 1, 2, ','),
};
