import { BlockList, isIP } from 'node:net';

/** An `internal` address needs an admin's word for its host. Nothing is sent to a `barred` one. */
export type Reach = 'public' | 'internal' | 'barred';

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

/** An IPv4 range also holds its addresses as IPv6 writes them. */
function ranges(...subnets: string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const subnet of subnets) {
    const [network = '', bits] = subnet.split('/');
    list.addSubnet(network, Number(bits), familyOf(network));
  }
  return (address) => list.check(address, familyOf(address));
}

// prettier-ignore
const isBarred = ranges(
  '0.0.0.0/8',      '::/128',    // no host
  '169.254.0.0/16', 'fe80::/10', // link-local, where a cloud keeps a machine's credentials
  '224.0.0.0/3',    'ff00::/8',  // multicast and reserved
);

// prettier-ignore
const isSpecial = ranges(
  '127.0.0.0/8', '10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', '100.64.0.0/10',
  '192.0.0.0/24', '198.18.0.0/15',
  '2001::/23', '2002::/16', // tunnels, which can wrap a private IPv4 address
);

const isGlobalIpv6 = ranges('2000::/3');

export function reachOf(address: string): Reach {
  if (!isIP(address) || isBarred(address)) return 'barred';
  if (isSpecial(address)) return 'internal';
  return isIP(address) === 4 || isGlobalIpv6(address) ? 'public' : 'internal';
}

/** Without the brackets of an IPv6 address. */
export function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}

/** Why nothing may be sent to a host at these addresses, if anything stands in the way. */
export function objectionTo(addresses: readonly string[], isInternal: boolean): string | undefined {
  const reaches = addresses.map(reachOf);
  if (reaches.includes('barred'))
    return 'The host is at a link-local or reserved address, to which nothing is sent.';
  if (reaches.includes('internal') && !isInternal)
    return 'The host is at a private address, and is not allowed as an internal host.';
  return undefined;
}
