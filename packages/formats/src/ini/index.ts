import { subpathOf } from '../subpath.js';
import { ini } from './format.js';

export const { read, readNode, write } = subpathOf(ini);
