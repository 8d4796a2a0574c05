import { objectionTo, reachOf } from './addresses.js';

// prettier-ignore
test.each([
  ['public',   ['203.0.113.7', '172.32.0.1', '100.128.0.1', '2001:db8::7']],
  ['internal', ['127.0.0.1', '10.1.2.3', '172.31.255.255', '192.168.0.1', '100.64.0.1']],
  ['internal', ['::1', 'fd12::1', '::ffff:10.1.2.3', '64:ff9b::a01:203', '2002:a01:203::']],
  ['barred',   ['169.254.7.7', '::ffff:169.254.7.7', 'fe80::7', '0.0.0.0', '::', '224.0.0.1', 'x']],
])('these are %s: %j', (reach, addresses) => {
  expect(addresses.filter((address) => reachOf(address) !== reach)).toEqual([]);
});

test('one bad address among good ones is enough, and no admin can allow a link-local one', () => {
  expect(objectionTo(['203.0.113.7'], false)).toBeUndefined();
  expect(objectionTo(['203.0.113.7', '10.1.2.3'], false)).toContain('private');
  expect(objectionTo(['203.0.113.7', '10.1.2.3'], true)).toBeUndefined();
  expect(objectionTo(['10.1.2.3', 'fe80::7'], true)).toContain('link-local');
});
