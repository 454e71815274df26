import { subpathOf } from '../subpath.js';
import { clixml } from './format.js';

export const { read, readNode, write } = subpathOf(clixml);
