import { subpathOf } from '../subpath.js';
import { psd1 } from './format.js';

export const { read, readNode, write } = subpathOf(psd1);
