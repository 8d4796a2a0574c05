import type { OutboundKind } from '../generated/graphql';

export const outboundKinds: Record<OutboundKind, string> = {
  DEBITS: 'Debits and Prenotes',
  RETURNS: 'Returned Credits',
};
