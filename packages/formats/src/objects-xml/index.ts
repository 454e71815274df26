import { subpathOf } from '../entry-points.js';
import { objectsXml } from './format.js';

export const { read, readNode, write } = subpathOf(objectsXml);
