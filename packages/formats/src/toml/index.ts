import { subpathOf } from '../entry-points.js';
import { toml } from './format.js';

export const { read, readNode, write } = subpathOf(toml);
