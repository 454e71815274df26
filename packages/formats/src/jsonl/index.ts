import { subpathOf } from '../entry-points.js';
import { jsonl } from './format.js';

export const { read, readNode, write } = subpathOf(jsonl);
