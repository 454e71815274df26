import { subpathOf } from '../subpath.js';
import { csv } from './format.js';

export const { read, readNode, write } = subpathOf(csv);
