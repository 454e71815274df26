import { subpathOf } from '../subpath.js';
import { yaml } from './format.js';

export const { read, readNode, write } = subpathOf(yaml);
