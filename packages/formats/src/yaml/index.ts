import { subpathOf } from '../entry-points.js';
import { yaml } from './format.js';

export const { read, readNode, write } = subpathOf(yaml);
