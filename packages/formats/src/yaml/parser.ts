import { errorAt, type PSDataError } from '@psdata/text';
import { depthError, excerpt } from '@psdata/text/internal';
import {
  Composer,
  Lexer,
  Parser,
  type CST,
  type Document,
  type ScalarTag,
  type YAMLError,
} from 'yaml';
import { invalidInput } from '../shared/errors.js';

/** The yaml package takes `!!float` only before a number with a point or an exponent. */
const WHOLE_FLOAT: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  // It comes after the tag for integers, so it is never chosen for a number without a tag.
  default: true,
  test: /^[-+]?\d+$/,
  resolve: Number,
};

/** The document, the collection being opened and a scalar are on the parser's stack too. */
const STACK_OVERHEAD = 3;

/** Stops at the first level too many. The yaml package would build them all before it complains. */
function* syntaxTrees(text: string, maxDepth: number): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length <= maxDepth + STACK_OVERHEAD) continue;
    const offset = parser.stack[maxDepth + 1]?.offset ?? parser.offset;
    throw errorAt(text, offset, 'MAX_DEPTH', depthError(maxDepth));
  }
  yield* parser.end();
}

export function yamlFault(text: string, fault: YAMLError): PSDataError {
  const reason = `This cannot be read as YAML data: ${excerpt(fault.message, 200)}.`;
  return invalidInput(text, fault.pos[0], reason, fault);
}

/** The tags of a document that give no value, in the order of the text. */
export function failedTags({ warnings }: Document.Parsed): YAMLError[] {
  const failed = warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED');
  return failed.sort((first, second) => first.pos[0] - second.pos[0]);
}

export function parseDocuments(text: string, maxDepth: number): Document.Parsed[] {
  const composer = new Composer({
    schema: 'core',
    customTags: [WHOLE_FLOAT],
    intAsBigInt: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  // YAML counts a lone CR as a line break, and the yaml package does not.
  const documents = [...composer.compose(syntaxTrees(text.replace(/\r(?!\n)/g, '\n'), maxDepth))];
  for (const { errors } of documents.length > 0 ? documents : [composer.streamInfo()]) {
    if (errors[0]) throw yamlFault(text, errors[0]);
  }
  return documents;
}
