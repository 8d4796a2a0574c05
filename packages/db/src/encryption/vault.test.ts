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
