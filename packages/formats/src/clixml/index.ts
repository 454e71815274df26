import { subpathOf } from '../entry-points.js';
import { clixml } from './format.js';

export const { read, readNode, write } = subpathOf(clixml);
