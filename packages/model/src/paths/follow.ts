import { foldCase, leafText } from '@psdata/rules/internal';
import { valueOf } from '../nodes/brand.js';
import type { PSNode } from '../nodes/ps-node.js';
import { boundedChildren } from '../nodes/repeats.js';
import { UNRESOLVED } from '../types/names.js';
import { keyText } from '../values/key-text.js';
import type { LeafValue, Primitive } from '../values/value.js';
import { keyOfStep, type Step, type Term } from './steps.js';
import { matchesWildcard } from './wildcard.js';

const CONSTANTS = /* @__PURE__ */ new Map<string, Primitive>([
  ['$null', null],
  ['$true', true],
  ['$false', false],
]);

function fitsText({ text, pattern }: Term, found: string): boolean {
  return pattern === undefined
    ? text.length === found.length && foldCase(text) === foldCase(found)
    : matchesWildcard(pattern, found);
}

function fitsLeaf(term: Term, leaf: LeafValue): boolean {
  const constant = term.quoted ? undefined : CONSTANTS.get(term.text.toLowerCase());
  if (constant !== undefined) return leaf.value === constant;
  return leaf.value !== null && leaf.type !== UNRESOLVED && fitsText(term, leafText(leaf));
}

/** The text of a node's key, if it is an entry of a map. */
export function keyTextOf({ key }: PSNode): string | undefined {
  return key && keyText(valueOf(key));
}

/** A name may follow a reference back to an ancestor. A search may not, or it would never end. */
export function childNamed(node: PSNode, name: string | number): PSNode | undefined {
  return node.kind === 'leaf' ? undefined : (node.cycle ?? node).get(name);
}

function named(nodes: readonly PSNode[], terms: readonly Term[]): PSNode[] {
  return nodes.filter((node) => {
    const key = keyTextOf(node);
    return key !== undefined && terms.some((term) => fitsText(term, key));
  });
}

/** Follows the steps of one path. All that it visits counts against one limit. */
export class PathSearch {
  readonly childrenOf = boundedChildren('Use names in place of ~ and wildcards.');

  /** The nodes that one step leads to, each once. */
  followStep(nodes: readonly PSNode[], step: Step): PSNode[] {
    return [...new Set(this.#take(nodes, step))].filter((node) => node !== undefined);
  }

  followSteps(start: PSNode, steps: readonly Step[]): PSNode[] {
    return steps.reduce((nodes, step) => this.followStep(nodes, step), [start]);
  }

  /** The nodes, with each list replaced by its items at any depth, as PowerShell's dot does. */
  throughLists(nodes: readonly PSNode[]): PSNode[] {
    return this.#spread(nodes, ({ kind }) => kind === 'list').filter(({ kind }) => kind !== 'list');
  }

  /** The nodes themselves and, where `enter` says so, all that is inside: each once, in order. */
  #spread(nodes: readonly PSNode[], enter: (node: PSNode) => boolean): PSNode[] {
    const seen = new Set<PSNode>();
    const pending = nodes.toReversed();
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (seen.has(node)) continue;
      seen.add(node);
      if (!enter(node)) continue;
      const children = this.childrenOf(node);
      for (let index = children.length - 1; index >= 0; index--)
        pending.push(children[index] as PSNode);
    }
    return [...seen];
  }

  #take(nodes: readonly PSNode[], step: Step): (PSNode | undefined)[] {
    switch (step.kind) {
      case 'member': {
        const key = keyOfStep(step);
        const owners = this.throughLists(nodes);
        return key === undefined
          ? named(owners.flatMap(this.childrenOf), step.terms)
          : owners.map((node) => childNamed(node, key));
      }
      case 'descendant':
        return named(
          this.#spread(nodes.flatMap(this.childrenOf), () => true),
          step.terms,
        );
      case 'filter':
        return this.throughLists(nodes).filter((node) => {
          const value = valueOf(node);
          return value.kind === 'leaf' && step.terms.some((term) => fitsLeaf(term, value));
        });
      case 'child':
        return nodes.map((node) => childNamed(node, step.name));
      case 'position':
        return nodes.map((node) => this.childrenOf(node).at(step.index));
      case 'children':
        return nodes.flatMap(this.childrenOf);
      case 'parent':
        return nodes.map((node) => node.parent);
    }
  }
}
