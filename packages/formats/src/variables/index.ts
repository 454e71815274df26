import { subpathOf } from '../entry-points.js';
import { variables } from './format.js';

export const { read, readNode, write } = subpathOf(variables);
