import { expect, test } from 'vitest';
import { PSDataError, withPlace } from './error.js';
import { errorAt } from './place.js';

const cause = new RangeError('from below');
const hints = [{ kind: 'raise-max-size', text: 'Raise it.' }] as const;
const error = new PSDataError('MAX_SIZE', { problem: 'Too large.', hints }, { path: 'a', cause });

test('the reason is the problem and then the hints', () => {
  expect(error).toMatchObject({
    reason: 'Too large. Raise it.',
    message: 'Too large. Raise it. (at a)',
  });
  expect(new PSDataError('CYCLE', 'Round.')).toMatchObject({ problem: 'Round.', hints: [] });
  expect('cause' in new PSDataError('CYCLE', 'Round.')).toBe(false);
});

test.each([withPlace(error, { line: 1 }), errorAt('text', 2, error.code, error)])(
  'an error that gets a place keeps its path, its hints and its cause',
  (placed) => {
    expect(placed).toMatchObject({ line: 1, path: 'a', problem: 'Too large.', hints });
    expect(placed.cause).toBe(cause);
  },
);

test('a cause is dropped near a secret, since its message may quote it', () => {
  expect(errorAt('password: !hunter2', 10, error.code, error).cause).toBeUndefined();
});

test.each(['Password = @hunter2', "Password = ['hunter2']", "Password =\n 'x' hunter2"])(
  'the secret in %j is masked',
  (text) => {
    const { message, frame } = errorAt(
      text,
      text.search(/@|\[|hunter/),
      'UNEXPECTED_TOKEN',
      'Found hunter2.',
    );
    expect(`${message}${frame}`).not.toContain('hunter2');
  },
);
