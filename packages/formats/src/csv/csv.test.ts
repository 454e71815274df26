import { expect, test } from 'vitest';
import { asJson, converted, refusal, withWarnings } from '../../test/convert.js';
import { windowsForms } from '../../test/windows-forms.js';

const ROW = '[{"a":"1","b":"2"}]';

test.each([
  'a;b\n1;2',
  'a\tb\n1\t2',
  'a|b\n1|2',
  'sep=;\na;b\n1;2',
  '"sep=:"\na:b\n1:2',
  '#TYPE System.Object\n"a";"b"\n"1";"2"',
  '\n,\na,b\n\n,\n1,2\n \n,\n',
  'a,b,,\n1,2,,',
  'a,b\n1,2,',
  'a, b\r\n1, "2"\n',
])('reads %j', (csv) => {
  expect(asJson('csv', csv)).toBe(ROW);
});

test.each([
  ['b,10,2,__proto__\n007,true,,1e3', '[{"b":"007","10":"true","2":"","__proto__":"1e3"}]'],
  [
    'Name;Price, net\nCup;1,5\nJug;2',
    '[{"Name":"Cup","Price, net":"1,5"},{"Name":"Jug","Price, net":"2"}]',
  ],
  ['"a;b",c\n1;2,3', '[{"a;b":"1;2","c":"3"}]'],
  ['#,Name\n1,Cup', '[{"#":"1","Name":"Cup"}]'],
  ['a\tb\tc\n\t\t3', '[{"a":"","b":"","c":"3"}]'],
  ['a,b', '[]'],
  ['', '[]'],
])('reads %j', (csv, json) => {
  expect(asJson('csv', csv)).toBe(json);
});

test.each(windowsForms('sep=;\nGröße;b\n"é;""x""";2\n'))('saved as %s', (_, bytes) => {
  expect(asJson('csv', bytes)).toBe('[{"Größe":"é;\\"x\\"","b":"2"}]');
});

test.each([
  ['# by hand\na,b\n1,2', /skipped as a comment/],
  ['a,b\n,\n1,2', /skipped: 1/],
  ['a,,b\n1,2,3', /H1/],
])('says what it made of %j', (csv, message) => {
  expect(withWarnings('csv', 'json', csv).warnings).toMatch(message);
});

test.each([
  ['é,b\r\n"1\r\n1",2\r\n3,4,5', /:4:1: .*3 cells and the header has 2/],
  ['Name,b,name\n1,2,3', /:1:1: .*Columns 1 and 3/],
  ['a,b\n1,2\n"3,4\n5,6', /:3:1: .*never closed/],
  ['a,b\n"1"x,2', /:2:1: .*closing quote/],
  ['Report\na;b\n1;2', /:1:1: .*title/],
  ['a,b;c\n1,2;3', /option delimiter/],
])('bad input %j', (csv, message) => {
  expect(refusal('csv', 'json', csv)).toMatch(message);
});

test('the option delimiter settles an ambiguous file', () => {
  expect(asJson('csv', 'a,b;c\n1,2;3', { delimiter: ';' })).toBe('[{"a,b":"1,2","c":"3"}]');
});

test('the columns are the union of the keys, whatever their case', () => {
  const json = '[{"b": 1, "2": true}, {"c": "", "B": 9007199254740993}, {"c": null}]';
  expect(converted('json', 'csv', json)).toBe(
    '"b","2","c"\n"1","True",\n"9007199254740993",,""\n"","",""\n',
  );
});

test('one map is one row, and no rows are no text', () => {
  expect(converted('json', 'csv', '{"a": 1, "b": 2}', { delimiter: '\t' })).toBe(
    '"a"\t"b"\n"1"\t"2"\n',
  );
  expect(converted('json', 'csv', '[]')).toBe('');
});

test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\tx', '\rx', ' =1', '＝1'])(
  '%j stays text in a spreadsheet',
  (text) => {
    const json = JSON.stringify([{ [text]: text }]);
    const { text: csv, warnings } = withWarnings('json', 'csv', json);
    expect(csv).toBe(`"'${text}"\n"'${text}"\n`);
    expect(warnings).toContain('escapeFormulas: false');
    expect(converted('json', 'csv', json, { escapeFormulas: false })).toBe(
      `"${text}"\n"${text}"\n`,
    );
  },
);

test('a negative number is no formula', () => {
  expect(converted('json', 'csv', '{"a": -1.5, "b": "-2"}')).toBe('"a","b"\n"-1.5","-2"\n');
});

test.each([
  ['[{"a": 1}, {"a": [1]}]', /a list.*\(at \[1\]\.a\)/],
  ['{"a": {}}', /a map.*\(at a\)/],
  ['[1]', /list of maps.*\(at \[0\]\)/],
  ['"a"', /\(at the root\)/],
  ['[{}]', /columns/],
  ['[{"": 1}]', /needs a name/],
  ['[{"a": 1, "A": 2}]', /'a' and 'A'.*\(at \[0\]\)/],
  ['[{"a": "\\ud800"}]', /surrogate.*\(at \[0\]\.a\)/],
])('CSV cannot hold %s', (json, message) => {
  expect(refusal('json', 'csv', json)).toMatch(message);
});

test('warns that a header without rows gives no data', () => {
  expect(withWarnings('csv', 'json', 'Ash,6\n')).toMatchObject({
    text: '[]\n',
    warnings: expect.stringContaining('There are no rows'),
  });
});

test("a log's #Fields line is its header, and its directives are no rows", () => {
  const block = '#Software: kiln\n#Fields: day,cone\n#Date: 2030-01-02\n1,6\n';
  const row = '{"day":"1","cone":"6"}';
  expect(withWarnings('csv', 'jsonl', block + block)).toMatchObject({
    text: `${row}\n${row}\n`,
    warnings: '',
  });
  expect(asJson('csv', '#Fields: day cone\n1 6')).toBe(`[${row}]`);
  expect(refusal('csv', 'json', `${block}#Fields: day\n2`)).toMatch(/:5:1: .*other columns/);
});

test.each(['#Date: 2030-01-02\nlast', '#Version: 2', '#Fields: x'])(
  'in a log, %j inside a quoted cell is text',
  (line) => {
    const json = asJson('csv', `#Fields: id,note\n1,"first\n${line}"\n#Version: 1\n2,x`);
    expect(JSON.parse(json)).toEqual([
      { id: '1', note: `first\n${line}` },
      { id: '2', note: 'x' },
    ]);
  },
);

test('a log may have spaces between its names and tabs between its cells', () => {
  expect(asJson('csv', '#Version: 1.0\n#Fields: day glaze\n1\tAsh white\n')).toBe(
    '[{"day":"1","glaze":"Ash white"}]',
  );
});

test('padding does not join two quoted texts into one cell', () => {
  expect(refusal('csv', 'json', 'a,b\n"1" "2",3')).toMatch(/:2:1: .*closing quote/);
});

test.each([
  ['1;2', ROW],
  ['sep=:\n1:2', ROW],
  ['#Fields: x y\n1 2', ROW],
  ['Cup\nJug;1,5\nMug;2', '[{"a":"Cup","b":null},{"a":"Jug","b":"1,5"},{"a":"Mug","b":"2"}]'],
  ['1,5,6\t2', '[{"a":"1,5,6","b":"2"}]'],
])('with the option header, reads %j', (csv, json) => {
  expect(asJson('csv', csv, { header: ['a', 'b'] })).toBe(json);
});

test('the option header loses no cell or row in silence', () => {
  const options = { header: ['a', 'b'] };
  expect(refusal('csv', 'json', '1,2\n3,4,5', options)).toMatch(/:2:1: .*name every column/);
  expect(refusal('csv', 'json', 'Cup;1,5', options)).toMatch(/option delimiter/);
  expect(withWarnings('csv', 'json', '#1,2\n3,4', options).warnings).toMatch(/If it is a row/);
  expect(withWarnings('csv', 'json', ',\n3,4', options).warnings).toMatch(/skipped: 1/);
});

test.each([
  ...[[], ['a', ''], ['a', 'A'], [1], 'a,b'].map((header) => ({ header })),
  ...['', true].map((joinLists) => ({ joinLists })),
])('refuses the option %j', (options) => {
  expect(refusal('csv', 'csv', 'a\n1', options)).toContain('[INVALID_OPTION]');
});

const JOIN = { joinLists: '; ' };
const FLATTEN = { flatten: true };
const BOTH = { ...JOIN, ...FLATTEN };

test.each([
  [JOIN, '[{"a": [1, null, true, "x"], "b": []}]', '"a","b"\n"1; ; True; x",\n'],
  [FLATTEN, '{"a": {"b": {"c": 1}, "d": [2, [3]]}}', '"a.b.c","a.d[0]","a.d[1][0]"\n"1","2","3"\n'],
  [BOTH, '{"a": [{"b": [1, 2]}, 3]}', '"a[0].b","a[1]"\n"1; 2","3"\n'],
  [FLATTEN, '{"a": {}, "b": [], "c.d": 1}', '"a","b","c.d"\n,,"1"\n'],
  [
    FLATTEN,
    '[{"a": {"x": 1}, "b": 2}, {"A": {"y": 3, "X": 4}}]',
    '"a.x","a.y","b"\n"1",,"2"\n"4","3",\n',
  ],
  [FLATTEN, '[{"a": {"x": 1}}, {"a": 2}]', '"a","a.x"\n,"1"\n"2",\n'],
  [BOTH, '[{"a": null}, {"a": []}, {"a": {}}, {"a": [{"x": 1}]}]', '"a[0].x"\n""\n""\n""\n"1"\n'],
  [BOTH, '{"=a": {"b": [-1, 2]}}', `"'=a.b"\n"'-1; 2"\n`],
])('%j writes %s', (options, json, csv) => {
  expect(converted('json', 'csv', json, options)).toBe(csv);
});

test.each([
  [{}, '{"a": [1]}', /joinLists.*flatten.*select/],
  [JOIN, '{"a": [{}]}', /a list\. Use the option flatten/],
  [JOIN, '{"a": {}}', /a map\. Use the option flatten/],
  [FLATTEN, '[{"a": {"b": 1}}, {"A.b": 2}]', /\[0\]\.a\.b would both be the column 'A\.b'/],
  [FLATTEN, '{"a": [1], "a[0]": 2}', /both be the column/],
  [FLATTEN, '{"a": {"b": 1, "B": 2}}', /'b' and 'B'.*\(at a\)/],
  [{ ...JOIN, ascii: true }, '{"a": ["é"]}', /not ASCII.*\(at a\)/],
])('%j refuses %s', (options, json, message) => {
  expect(refusal('json', 'csv', json, options)).toMatch(message);
});

test('warns once of the joined cells that would split into other items', () => {
  const json = '[{"a": ["x", "y"]}, {"a": ["x||y"]}, {"a": ["x|", "y"]}]';
  expect(withWarnings('json', 'csv', json, { joinLists: '||' }).warnings).toMatch(
    /^In \[1\]\.a and 1 more, an item holds the separator "\|\|".*\[AMBIGUOUS_OUTPUT\]$/,
  );
});
