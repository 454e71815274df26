import { subpathOf } from '../entry-points.js';
import { json } from './format.js';

export const { read, readNode, write } = subpathOf(json);
