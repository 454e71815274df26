import { foldCase, leafText } from '@psdata/rules/internal';
import { matchesWildcard } from './wildcard.js';
import { UNRESOLVED } from '../types/names.js';
import type { LeafValue, Primitive, Value } from '../values/value.js';
import { keyOfStep, type Step, type Term } from './steps.js';

/** What following a path needs to know. Nodes are one such tree, an editor's document another. */
export interface PathTree<N> {
  kind(node: N): Value['kind'];
  parent(node: N): N | undefined;
  children(node: N): readonly N[];
  child(node: N, name: string | number): N | undefined;
  /** The text of its key, if it is an entry of a map. */
  key(node: N): string | undefined;
  leaf(node: N): LeafValue | undefined;
}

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

/** The nodes themselves and, where `enter` says so, all that is inside: each once, in order. */
function spread<N>(tree: PathTree<N>, nodes: readonly N[], enter: (node: N) => boolean): N[] {
  const seen = new Set<N>();
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    if (!enter(node)) continue;
    const children = tree.children(node);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] as N);
  }
  return [...seen];
}

/** The nodes, with each list replaced by its items at any depth, as PowerShell's dot does. */
export function throughLists<N>(tree: PathTree<N>, nodes: readonly N[]): N[] {
  const isList = (node: N): boolean => tree.kind(node) === 'list';
  return spread(tree, nodes, isList).filter((node) => !isList(node));
}

function named<N>(tree: PathTree<N>, nodes: readonly N[], terms: readonly Term[]): N[] {
  return nodes.filter((node) => {
    const key = tree.key(node);
    return key !== undefined && terms.some((term) => fitsText(term, key));
  });
}

function takeStep<N>(tree: PathTree<N>, nodes: readonly N[], step: Step): (N | undefined)[] {
  const childrenOf = (parents: readonly N[]): N[] => parents.flatMap((node) => tree.children(node));
  switch (step.kind) {
    case 'member': {
      const key = keyOfStep(step);
      const owners = throughLists(tree, nodes);
      return key === undefined
        ? named(tree, childrenOf(owners), step.terms)
        : owners.map((node) => tree.child(node, key));
    }
    case 'descendant': {
      const descendants = spread(tree, childrenOf(nodes), () => true);
      return named(tree, descendants, step.terms);
    }
    case 'filter':
      return throughLists(tree, nodes).filter((node) => {
        const leaf = tree.leaf(node);
        return leaf && step.terms.some((term) => fitsLeaf(term, leaf));
      });
    case 'child':
      return nodes.map((node) => tree.child(node, step.name));
    case 'position':
      return nodes.map((node) => tree.children(node).at(step.index));
    case 'children':
      return childrenOf(nodes);
    case 'parent':
      return nodes.map((node) => tree.parent(node));
  }
}

/** The nodes that one step leads to, each once. */
export function followStep<N>(tree: PathTree<N>, nodes: readonly N[], step: Step): N[] {
  return [...new Set(takeStep(tree, nodes, step))].filter((node) => node !== undefined);
}

export function followSteps<N>(tree: PathTree<N>, start: N, steps: readonly Step[]): N[] {
  return steps.reduce((nodes, step) => followStep(tree, nodes, step), [start]);
}
