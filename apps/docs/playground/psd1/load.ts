import { once } from '../loading.js';

export const loadFeatures = once(() => import('./features.js'));
export const loadCompletion = once(() => import('./completion.js'));
