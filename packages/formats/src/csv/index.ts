import { subpathOf } from '../entry-points.js';
import { csv } from './format.js';

export const { read, readNode, write } = subpathOf(csv);
