// `pnpm typecheck` compiles this file and nothing runs it. A line that stops compiling stands for a
// user's program that does. New exports, options, properties and codes break none of them.
import type * as clixml from '@psdata/clixml';
import type * as editor from '@psdata/editor';
import type * as model from '@psdata/model';
import type { PSList, PSMap, PSNode } from '@psdata/model';
import type * as reader from '@psdata/reader';
import type * as readerNode from '@psdata/reader/node';
import type * as rules from '@psdata/rules';
import type * as writer from '@psdata/writer';
import type * as writerNode from '@psdata/writer/node';
import type * as released from './released-types.js';
import type { Input, Path, PlainValue, Primitive } from './released-types.js';

/** Compiles if `From` can be used where `To` is wanted. */
type Fits<From extends To, To> = [From, To];

/** Compiles if the two can stand for each other. */
type Same<A extends B, B extends Again, Again = A> = [A, B, Again];

/** Compiles if `Now` has every option of `Then`, which `Fits` does not demand, and takes its values. */
type Takes<Now, Then extends Now & Record<Exclude<keyof Then, keyof Now>, never>> = [Now, Then];

/** Compiles if `Now` has every property of `Then`, optional or not, and gives no other values. */
type Gives<Now extends Then & Record<Exclude<keyof Then, keyof Now>, never>, Then> = [Now, Then];

interface Warns {
  onWarning?: (warning: model.Warning) => void;
}

interface NodeMembers {
  depth: number;
  key: PSNode | undefined;
  name: Primitive | undefined;
  parent: PSList | PSMap | undefined;
  path: string;
  range: released.Range | undefined;
  root: PSNode;
  toJS: (options?: released.ToJSOptions) => PlainValue;
  type: string;
}

interface CollectionMembers extends NodeMembers {
  children: readonly PSNode[];
  cycle: PSList | PSMap | undefined;
  get: (name: Primitive) => PSNode | undefined;
}

type Cast = (type: string, value: unknown) => PSNode;
type ErrorClass = new (
  code: released.ErrorCode,
  reason: string,
  place?: released.Place,
) => model.PSDataError;

export type Rules = [
  Fits<
    typeof rules.classifyKey,
    (text: string, options?: rules.ClassifyKeyOptions) => rules.KeyClass
  >,
  Fits<typeof rules.isBareKey, (text: string) => boolean>,
  Fits<typeof rules.quoteArgument, (text: string) => string>,
  Fits<typeof rules.quoteKey, (text: string) => string>,
  Fits<typeof rules.quoteString, (text: string) => string>,
  Takes<rules.ClassifyKeyOptions, { version?: released.PowerShellVersion }>,
  Fits<rules.KeyClass, released.KeyClass>,
  Fits<released.KeyClass['kind'], rules.KeyClass['kind']>,
  Fits<released.PowerShellVersion, rules.PowerShellVersion>,
];

export type Model = [
  Fits<typeof model.cast, Cast>,
  Fits<typeof model.select, (node: PSNode, path: Path) => PSNode[]>,
  Fits<typeof model.toNode, (value: unknown, options?: model.ToNodeOptions) => PSNode>,
  Fits<typeof model.walk, (node: PSNode) => Generator<PSNode, void, undefined>>,
  Fits<typeof model.PSDataError, ErrorClass>,
  Gives<model.PSDataError, Error & released.Place & { name: 'PSDataError'; reason: string }>,
  Same<model.PSDataError['code'], model.ErrorCode>,
  Gives<model.Warning, { code: model.WarningCode; message: string }>,
  Same<PSNode, model.PSLeaf | PSList | PSMap>,
  Gives<model.PSLeaf, NodeMembers & { kind: 'leaf'; value: Primitive }>,
  Gives<PSList, CollectionMembers & { kind: 'list' }>,
  Gives<PSMap, CollectionMembers & { kind: 'map' }>,
  Gives<model.Range, released.Range>,
  Takes<model.ToJSOptions, released.ToJSOptions>,
  Takes<model.ToNodeOptions, { maxDepth?: number }>,
  Same<model.PlainValue, PlainValue>,
  Same<model.Primitive, Primitive>,
  Fits<Path, model.Path>,
  Fits<released.ErrorCode, model.ErrorCode>,
  Fits<released.WarningCode, model.WarningCode>,
  Fits<released.LanguageMode, model.LanguageMode>,
];

export type Reader = [
  Fits<typeof reader.parse, (input: Input, options?: reader.ParseOptions) => PlainValue>,
  Fits<typeof reader.parseNode, (input: Input, options?: reader.ParseNodeOptions) => PSNode>,
  Fits<
    typeof readerNode.readDataFile,
    (path: string | URL, options?: reader.ParseOptions) => PlainValue
  >,
  Takes<reader.ParseNodeOptions, released.ReaderOptions & Warns>,
  Takes<reader.ParseOptions, released.ReaderOptions & released.ToJSOptions & Warns>,
  Same<reader.PowerShellVersion, rules.PowerShellVersion>,
  Same<reader.PSDataError, model.PSDataError>,
  Same<reader.ErrorCode, model.ErrorCode>,
  Same<reader.LanguageMode, model.LanguageMode>,
  Same<reader.PlainValue, PlainValue>,
  Same<reader.Warning, model.Warning>,
  Same<
    [reader.PSNode, reader.PSLeaf, reader.PSList, reader.PSMap],
    [PSNode, model.PSLeaf, PSList, PSMap]
  >,
];

export type Writer = [
  Fits<typeof writer.stringify, (value: unknown, options?: writer.StringifyOptions) => string>,
  Fits<
    typeof writer.commandLine,
    (name: string, args?: object, options?: writer.CommandLineOptions) => string
  >,
  Fits<typeof writer.ps, (template: TemplateStringsArray, ...values: unknown[]) => string>,
  Fits<typeof writer.encodeCommand, (script: string) => string>,
  Fits<typeof writer.inspect, (value: unknown, options?: writer.InspectOptions) => string>,
  Fits<typeof writer.cast, Cast>,
  Fits<
    typeof writerNode.writeDataFile,
    (path: string | URL, value: unknown, options?: writerNode.WriteDataFileOptions) => void
  >,
  Takes<writer.StringifyOptions, released.StringifyOptions>,
  Takes<writer.CommandLineOptions, released.CommandLineOptions>,
  Takes<writer.InspectOptions, released.InspectOptions>,
  Takes<writerNode.WriteDataFileOptions, released.StringifyOptions & Warns>,
  Fits<released.Replacer, writer.Replacer>,
  Same<writer.PSDataError, model.PSDataError>,
  Same<writer.ErrorCode, model.ErrorCode>,
  Same<writer.LanguageMode, model.LanguageMode>,
  Same<writer.PSNode, PSNode>,
  Same<writerNode.Warning, model.Warning>,
];

export type Editor = [
  Fits<
    typeof editor.parseDocument,
    (input: Input, options?: editor.ParseOptions) => editor.PSDocument
  >,
  Fits<typeof editor.bumpVersion, (document: editor.PSDocument, release: string) => string>,
  Fits<typeof editor.format, (text: string, options?: editor.FormatOptions) => string>,
  Fits<typeof editor.check, (input: Input, options?: editor.CheckOptions) => editor.Diagnostic[]>,
  Gives<
    editor.PSDocument,
    {
      get: (path: Path) => PlainValue;
      select: (path: Path) => PSNode[];
      set: (path: Path, value: unknown) => void;
      append: (path: Path, value: unknown) => void;
      delete: (path: Path) => void;
      toString: () => string;
      toBytes: () => Uint8Array;
    }
  >,
  Gives<
    editor.Diagnostic,
    {
      file?: string;
      line: number;
      column: number;
      offset: number;
      severity: released.Severity;
      code: editor.CheckCode;
      message: string;
    }
  >,
  Takes<editor.ParseOptions, released.ReaderOptions & released.ToJSOptions & Warns>,
  Takes<editor.FormatOptions, released.FormatOptions & Warns>,
  Takes<editor.CheckOptions, released.CheckOptions>,
  Fits<released.CheckCode, editor.CheckCode>,
  Same<editor.Severity, released.Severity>,
  Same<editor.PSDataError, model.PSDataError>,
  Same<editor.ErrorCode, model.ErrorCode>,
  Same<editor.Path, model.Path>,
  Same<editor.PlainValue, PlainValue>,
  Same<editor.PSNode, PSNode>,
  Same<editor.Warning, model.Warning>,
];

export type Clixml = [
  Fits<typeof clixml.parse, (input: Input, options?: clixml.ParseOptions) => PlainValue[]>,
  Fits<typeof clixml.parseNodes, (input: Input, options?: clixml.ParseNodesOptions) => PSNode[]>,
  Fits<typeof clixml.parseStream, (input: Input, options?: clixml.ParseOptions) => clixml.Capture>,
  Fits<typeof clixml.detailsOf, (node: PSNode) => clixml.ObjectDetails>,
  Fits<typeof clixml.stringify, (value: unknown, options?: clixml.StringifyOptions) => string>,
  Fits<typeof clixml.cast, Cast>,
  Gives<
    clixml.Capture,
    {
      complete: boolean;
      errorText: string;
      records: readonly clixml.StreamRecord[];
      streams: Record<released.StreamName, readonly clixml.StreamRecord[]>;
    }
  >,
  Gives<
    clixml.StreamRecord,
    { node: PSNode; stream: clixml.StreamName; text: string; value: PlainValue }
  >,
  Gives<
    clixml.ObjectDetails,
    {
      properties: PSMap | undefined;
      text: string | undefined;
      typeNames: readonly string[];
      underlying: number | bigint | undefined;
    }
  >,
  Takes<clixml.ParseNodesOptions, released.InputOptions & Warns>,
  Takes<clixml.ParseOptions, released.InputOptions & released.ToJSOptions & Warns>,
  Takes<clixml.StringifyOptions, { enumerate?: boolean }>,
  Fits<released.StreamName, clixml.StreamName>,
  Same<clixml.PSDataError, model.PSDataError>,
  Same<clixml.ErrorCode, model.ErrorCode>,
  Same<clixml.WarningCode, model.WarningCode>,
  Same<clixml.PlainValue, PlainValue>,
  Same<clixml.Warning, model.Warning>,
  Same<
    [clixml.PSNode, clixml.PSLeaf, clixml.PSList, clixml.PSMap],
    [PSNode, model.PSLeaf, PSList, PSMap]
  >,
];
