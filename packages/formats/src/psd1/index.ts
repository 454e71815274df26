import { subpathOf } from '../entry-points.js';
import { psd1 } from './format.js';

export const { read, readNode, write } = subpathOf(psd1);
