import type { ReturnKind } from '../generated/graphql';

export const returnKinds: Record<ReturnKind, string> = {
  ORIGINAL: 'Original',
  REPLACEMENT: 'Amended, replacing',
  ADDITION: 'Amended, adding',
};
