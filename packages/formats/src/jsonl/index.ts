import { subpathOf } from '../subpath.js';
import { jsonl } from './format.js';

export const { read, readNode, write } = subpathOf(jsonl);
