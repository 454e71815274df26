import { cycleError, pathText, type PathStep } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { depthError, withPlace, type TextBuilder } from '@psdata/text/internal';
import type { CodeKind } from './code-as-text.js';
import { rootCollection, type Collection } from './collections.js';
import { createKeyPlanner, entryPrefixes, type KeyPlan } from './key-plans.js';
import { nameOf, type Key } from './keys.js';
import { prepareMember, type PreparedMember } from './members.js';
import type { WriterSettings } from './options.js';
import { boundedText, sizeError } from './bounded-text.js';
import { inlinePunctuation, spreadPunctuation, type Punctuation } from './punctuation.js';

/** Walks a value and decides where its lines break. One instance writes one file. */
export class ValueWriter {
  /** The paths of the code that was written as strings. */
  readonly codeAsText = new Map<CodeKind, string[]>();
  readonly #settings: WriterSettings;
  readonly #output: TextBuilder;
  readonly #planKeys: (keys: readonly Key[]) => KeyPlan;
  readonly #baseIndent: string;
  readonly #inline: Punctuation;
  readonly #spreadByDepth: Punctuation[] = [];
  #ancestors: unknown[] = [];
  readonly #steps: PathStep[] = [];
  #rootSteps: readonly PathStep[] = [];
  /** A lower bound of the text's length. A map's members are all prepared before any is written. */
  #prepared = 0;

  constructor(settings: WriterSettings, baseIndent: string) {
    this.#settings = { ...settings, onCodeAsText: (kind) => this.#noteCode(kind) };
    this.#output = boundedText(settings.maxSize);
    this.#planKeys = createKeyPlanner(this.#settings);
    this.#baseIndent = baseIndent;
    this.#inline = inlinePunctuation(settings.expandDepth < 0 ? '' : ' ');
  }

  write(value: unknown): string {
    return this.writeAlone(rootCollection(value), 0) ?? '$null';
  }

  /** One member of `parent` as a text of its own, or undefined if it comes to nothing. */
  writeAlone(parent: Collection, index: number, key?: string): string | undefined {
    this.#rootSteps = key === undefined ? [] : [key];
    this.#ancestors = key === undefined ? [] : [parent.source];
    try {
      const member = this.#prepare(parent, index, key ?? '', 0);
      if (member === undefined) return undefined;
      this.#writeMember(member, 0);
      return this.#output.take();
    } catch (error) {
      if (error instanceof PSDataError) throw withPlace(error, { path: this.#path() });
      const tooLong = error instanceof RangeError && /string length/.test(error.message);
      throw tooLong ? sizeError(this.#settings.maxSize) : error;
    }
  }

  #path(): string {
    return pathText([...this.#rootSteps, ...this.#steps]);
  }

  #noteCode(kind: CodeKind): void {
    const path = this.#path();
    if (!this.codeAsText.get(kind)?.push(path)) this.codeAsText.set(kind, [path]);
  }

  #prepare(
    parent: Collection,
    index: number,
    step: PathStep,
    depth: number,
  ): PreparedMember | undefined {
    const settings = this.#settings;
    // The Metadata module reads every line end as LF, even in a here-string.
    const keepsLines = !settings.dialect || settings.newline === '\n';
    const newline = keepsLines && depth < settings.expandDepth ? settings.newline : undefined;
    const member = prepareMember(parent, index, step, settings, newline);
    this.#prepared += typeof member === 'string' ? member.length : (member?.members.length ?? 0);
    if (this.#prepared > settings.maxSize) throw sizeError(settings.maxSize);
    return member;
  }

  #punctuation(count: number, first: PreparedMember | undefined, depth: number): Punctuation {
    const { expandDepth, expandSingleton, newline, indent } = this.#settings;
    // A here-string takes lines anyway.
    const staysInline =
      count === 1 && !expandSingleton && typeof first === 'string' && !first.endsWith("'@");
    if (staysInline || depth >= expandDepth) return this.#inline;
    return (this.#spreadByDepth[depth] ??= spreadPunctuation(
      newline + this.#baseIndent + indent.repeat(depth),
      indent,
    ));
  }

  #writeMember(member: PreparedMember, depth: number): void {
    if (typeof member === 'string') {
      this.#output.add(member);
      return;
    }
    const { source, keys, frame } = member;
    if (this.#ancestors.includes(source)) throw cycleError();
    if (this.#rootSteps.length + depth >= this.#settings.maxDepth)
      throw depthError(this.#settings.maxDepth);
    this.#ancestors.push(source);
    this.#output.add(frame.before);
    if (keys) this.#writeMap(member, keys, depth);
    else this.#writeList(member, depth);
    this.#output.add(frame.after);
    this.#ancestors.pop();
  }

  #writeList(list: Collection, depth: number): void {
    const output = this.#output;
    const count = list.members.length;
    if (!count) {
      output.add('@()');
      return;
    }
    this.#steps.push(0);
    const first = this.#prepare(list, 0, 0, depth) ?? '$null';
    const { open, between, close } = this.#punctuation(count, first, depth).list;
    output.add(open);
    // Without the comma, `@( )` would unroll a lone list.
    if (count === 1 && typeof first !== 'string' && !first.keys) output.add(',');
    this.#writeMember(first, depth + 1);
    for (let index = 1; index < count; index++) {
      this.#steps[depth] = index;
      output.add(between);
      this.#writeMember(this.#prepare(list, index, index, depth) ?? '$null', depth + 1);
    }
    this.#steps.pop();
    output.add(close);
  }

  #writeMap(map: Collection, allKeys: readonly Key[], depth: number): void {
    const steps = this.#steps;
    steps.push('');
    let keys = allKeys;
    let members = keys.map((key, index) =>
      this.#prepare(map, index, (steps[depth] = nameOf(key)), depth),
    );
    steps.pop();
    // Entries that come to nothing neither collide nor count for the layout.
    if (members.includes(undefined)) {
      keys = keys.filter((_, index) => members[index] !== undefined);
      members = members.filter((member) => member !== undefined);
    }
    if (!keys.length) {
      this.#output.add('@{}');
      return;
    }

    const plan = this.#planKeys(keys);
    const punctuation = this.#punctuation(keys.length, members[0], depth);
    const align = this.#settings.align && punctuation !== this.#inline;
    const prefixes = entryPrefixes(plan, punctuation.map, align);
    steps.push('');
    for (let place = 0; place < keys.length; place++) {
      const index = plan.order?.[place] ?? place;
      steps[depth] = nameOf(keys[index] as Key);
      this.#output.add(prefixes[place] as string);
      this.#writeMember(members[index] as PreparedMember, depth + 1);
    }
    steps.pop();
    this.#output.add(punctuation.map.close);
  }
}
