import { describe } from 'vitest';

// These race the bot's own timers and keep a core busy with endless requests, so they run one after another.
describe('answers', () => import('./answers.suite.js'));
describe('controls', () => import('./controls.suite.js'));
describe('faults', () => import('./faults.suite.js'));
describe('process', () => import('./process.suite.js'));
