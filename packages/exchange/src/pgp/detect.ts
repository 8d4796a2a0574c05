import type { Source } from '@fisc/programs';

const armor = /^(?:\xEF\xBB\xBF)?\s*-----BEGIN PGP MESSAGE-----/;

const packets = { keyed: 1, passphrase: 3, marker: 10 };
const publicKeyAlgorithms = new Set([1, 2, 16, 18, 25, 26]);

/** The tag and the body of the first packet, in either of OpenPGP's header formats. */
function firstPacket(head: Buffer): { tag: number; body: Buffer } | undefined {
  const [first = 0, second = 0] = head;
  if (first < 0x80) return undefined;
  if (first < 0xc0) return { tag: (first >> 2) & 15, body: head.subarray(1 + 2 ** (first & 3)) };
  return { tag: first & 63, body: head.subarray(second < 192 ? 2 : second === 255 ? 6 : 3) };
}

/** EBCDIC text may start with the same byte as a packet, so the packet's fields must fit too. */
function isBinaryMessage(head: Buffer): boolean {
  const packet = firstPacket(head);
  if (!packet) return false;
  const { tag, body } = packet;
  const [version = 0, second = 0, third = 0] = body;
  if (tag === packets.marker) return body.toString('latin1', 0, 3) === 'PGP';
  if (tag === packets.passphrase) return version === 4 && second >= 1 && second <= 13 && third <= 4;
  if (tag !== packets.keyed) return false;
  return publicKeyAlgorithms.has(body[version === 3 ? 9 : version === 6 ? 2 + second : -1] ?? 0);
}

export async function encryptionOf(source: Source): Promise<'armored' | 'binary' | undefined> {
  for await (const chunk of source()) {
    const head = Buffer.from(chunk.subarray(0, 256));
    if (armor.test(head.toString('latin1'))) return 'armored';
    return isBinaryMessage(head) ? 'binary' : undefined;
  }
  return undefined;
}

export async function isEncrypted(source: Source): Promise<boolean> {
  return (await encryptionOf(source)) !== undefined;
}
