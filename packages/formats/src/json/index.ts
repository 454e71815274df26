import { subpathOf } from '../subpath.js';
import { json } from './format.js';

export const { read, readNode, write } = subpathOf(json);
