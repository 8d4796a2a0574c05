import { x12 } from '@fisc/formats';
import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import type { X12ProgramDefinition } from './contract.js';
import { readX12 } from './read.js';
import { withMap } from './reference.js';
import { x12Catalogue } from './rules.js';

/** A program for one guide. Envelopes, syntax, acknowledgments and the rest come with it. */
export function x12Program(definition: X12ProgramDefinition): Program {
  const { id, name, description, taxTypes, settings, accountField, guide } = definition;
  const { sample, sampleLimit, sampleAccounts, checklist } = definition;
  return {
    ...{ id, name, description, taxTypes, settings, accountField },
    ...{ sample, sampleLimit, sampleAccounts, checklist },
    postsNothing: taxTypes.length === 0,
    catalogue: [...definition.catalogue, ...x12Catalogue(definition.agencyCodes)],
    reference: () => withMap(definition.reference(), guide()),
    async recognises(source) {
      const segments = await x12.openingSegments(source);
      const find = (id: string): x12.Segment | undefined =>
        segments?.find((each) => each.id === id);
      const [isa, gs, st] = ['ISA', 'GS', 'ST'].map(find);
      if (!isa || !gs || !st) return false;
      return definition.recognises({ isa, gs, st, find }) && st.value(1) === guide().set;
    },
    read: (source, context) => inBatches(readX12(source, context, definition)),
    inspect: (source, range) => x12.inspectX12(source, range, [guide()]),
    x12Guides: () => [guide()],
    toJson: x12.toJson,
    fromJson: x12.fromJson,
  };
}
