import type { PSNode } from '@psdata/model';
import { UNRESOLVED, valueOf, type Value } from '@psdata/model/internal';
import { setsVariable } from '@psdata/reader/internal';
import { foldCase, NULL } from '@psdata/rules/internal';
import type { Script, Statement } from '@psdata/syntax';
import { excerpt } from '@psdata/text/internal';
import { indentAfter } from '../layout/lines.js';
import type { Reading } from '../reading.js';
import { refusal } from '../refusal.js';
import { containerOf } from './containers.js';
import { textOf, type Container, type Member } from './members.js';

/** The statement that a file's value comes from. An empty file has an empty one at its end. */
function rootStatement({ statements, end }: Script, value: Value): Statement {
  const [first, last, beforeLast] = [statements[0], statements.at(-1), statements.at(-2)];
  if (!first || !last) return { kind: 'literal', type: NULL, value: null, start: end, end };
  if (first === last) return first.kind === 'assignment' ? first.value : first;
  const [output, other] = statements.filter((statement) => !setsVariable(statement));
  if (!output || other || value.kind !== 'map') {
    return { kind: 'array', start: first.start, end: last.end, statements };
  }
  // `$data = @{ }` and then `$data`.
  const namesAssignment =
    output === last &&
    output.kind === 'variable' &&
    beforeLast?.kind === 'assignment' &&
    foldCase(beforeLast.target.name) === foldCase(output.name);
  return namesAssignment ? beforeLast.value : output;
}

/** Says where the nodes of a reading are written, and refuses those that are not. */
export class Outline {
  readonly #reading: Reading;
  /** A node that is part of a computed value has the member that computes it. */
  readonly #members = new Map<PSNode, Member>();
  readonly #containers = new Map<Member, Container | undefined>();

  constructor(reading: Reading) {
    this.#reading = reading;
    const { tree, root } = reading;
    const value = valueOf(root);
    const statement = rootStatement(tree.root, value);
    const { start, end } = statement;
    const indent = indentAfter(`\n${tree.text.slice(0, start)}`) ?? '';
    this.#members.set(root, {
      start,
      end,
      statement,
      value,
      container: undefined,
      index: 0,
      indent,
    });
  }

  /** The member of a node that is to be replaced or removed. */
  member(node: PSNode): Member {
    const member = this.#find(node);
    if (member.container) this.#requireBrackets(member.container);
    return member;
  }

  /** The container of a list or a map that is to get a member. */
  container(node: PSNode): Container {
    return this.#requireBrackets(this.#open(this.#find(node)));
  }

  #requireBrackets(container: Container): Container {
    if (container.form !== 'script') return container;
    throw refusal(
      'This is one of several statements in the file. Only what is inside it can be edited.',
    );
  }

  #find(node: PSNode): Member {
    const { parent } = node;
    if (parent && !this.#members.has(node)) {
      const members = this.#flatten(this.#open(this.#find(parent)));
      parent.children.forEach((child, index) => this.#members.set(child, members[index] as Member));
    }
    const member = this.#members.get(node) as Member;
    if (member.flattens !== undefined) throw this.#computed(member);
    return member;
  }

  /** One member for each child of the container's value. */
  #flatten({ members }: Container): Member[] {
    return members.flatMap((member) => {
      if (member.flattens === undefined) return member;
      const inner = member.flattens > 0 && this.#containerOf(member);
      return inner ? this.#flatten(inner) : new Array<Member>(member.flattens).fill(member);
    });
  }

  #containerOf(member: Member): Container | undefined {
    if (!this.#containers.has(member))
      this.#containers.set(member, containerOf(this.#reading, member));
    return this.#containers.get(member);
  }

  #open(member: Member): Container {
    const container = this.#containerOf(member);
    if (container) return container;
    throw this.#computed(member);
  }

  #computed({ statement, value }: Member): Error {
    const how = value.type === UNRESOLVED ? 'cannot be evaluated' : 'is computed';
    return refusal(
      `The value of ${excerpt(textOf(this.#reading.tree.text, statement))} ${how}, so a part of it cannot be edited. Set it as a whole.`,
    );
  }
}
