import { Vault } from './vault.js';

const vault = new Vault(Buffer.alloc(32, 1));
const other = new Vault(Buffer.alloc(32, 2));

test('a sealed value opens, and differs each time that it is sealed', () => {
  const [first, second] = [vault.seal('tin', '431234567'), vault.seal('tin', '431234567')];
  expect(vault.open('tin', first).toString()).toBe('431234567');
  expect(first.equals(second)).toBe(false);
  expect(first.includes('431234567')).toBe(false);
});

test('it does not open with another key, for another purpose, or once changed', () => {
  const sealed = vault.seal('tin', '431234567');
  expect(() => other.open('tin', sealed)).toThrow();
  expect(() => vault.open('bank-account', sealed)).toThrow();
  sealed[15] ^= 1;
  expect(() => vault.open('tin', sealed)).toThrow();
});

test('a hash depends on the key, the purpose and the value alone', () => {
  const hash = vault.hash('tin', '431234567');
  expect(new Vault(Buffer.alloc(32, 1)).hash('tin', '431234567')).toEqual(hash);
  expect(other.hash('tin', '431234567')).not.toEqual(hash);
  expect(vault.hash('bank-account', '431234567')).not.toEqual(hash);
  expect(vault.hash('tin', '431234568')).not.toEqual(hash);
});

test('with later keys it opens all that was sealed, and hashes as before', () => {
  const keys = Array.from({ length: 300 }, (_, index) => Buffer.alloc(32, `${index}.`));
  const vaults = [1, 2, 300].map((count) => new Vault(...keys.slice(0, count)));
  const sealed = vaults.map((each) => each.seal('tin', '431234567'));
  const [first, , last] = vaults;
  expect(sealed.map((each) => `${last.open('tin', each)}`)).toEqual(Array(3).fill('431234567'));
  expect(last.hash('tin', '431234567')).toEqual(first.hash('tin', '431234567'));
  expect(last.derive('sessions')).toEqual(first.derive('sessions'));
  expect(() => first.open('tin', sealed[1])).toThrow('The key was rotated');
  expect(() => new Vault(keys[0], keys[0]).open('tin', sealed[1])).toThrow('authenticate');
});
