import type { Finding } from '@fisc/programs';
import { builder } from '../graphql/builder.js';
import { SeverityType } from '../transmissions/finding.js';

export type AddendaFinding = Pick<Finding, 'severity' | 'code' | 'message' | 'field'> &
  Partial<Finding>;

export const AddendaFindingType = builder.objectRef<AddendaFinding>('AddendaFinding').implement({
  description: 'Something wrong in an addenda, or in a request for one.',
  fields: (t) => ({
    severity: t.field({
      type: SeverityType,
      description: 'How much it matters.',
      resolve: ({ severity }) => (severity === 'error' ? 'ERROR' : 'WARNING'),
    }),
    code: t.exposeString('code', { description: "The rule's stable code." }),
    message: t.exposeString('message', { description: 'What is wrong, and what to do.' }),
    field: t.exposeString('field', {
      nullable: true,
      description:
        "In a request, the input at fault, such as `periodEnd`, or `amounts.T` for the amount with that key. In a pasted addenda, the element's name.",
    }),
    column: t.exposeInt('column', {
      nullable: true,
      description: 'In a pasted addenda, its first column, from 1.',
    }),
    length: t.exposeInt('length', { nullable: true, description: 'How many columns it covers.' }),
  }),
});
