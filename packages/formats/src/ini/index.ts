import { subpathOf } from '../entry-points.js';
import { ini } from './format.js';

export const { read, readNode, write } = subpathOf(ini);
