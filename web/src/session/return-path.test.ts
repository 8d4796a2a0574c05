import { returnPath } from './return-path.js';

test.each([
  ['/periods/7?asOf=2026-01-31', '/periods/7?asOf=2026-01-31'],
  [undefined, '/'],
  ['https://other.example/', '/'],
  ['//other.example', '/'],
  ['/.//other.example', '/'],
  ['/\\other.example', '/'],
])('after signing in, %s leads to %s', (next, path) => {
  expect(returnPath(next, 'https://fisc.example')).toBe(path);
});
