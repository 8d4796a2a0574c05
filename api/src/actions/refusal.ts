import { Refusal, type RefusalCode } from '@fisc/ledger';
import { builder, defineEnum } from '../graphql/builder.js';

const RefusalCodeType = defineEnum<RefusalCode>('RefusalCode', 'Why a request was refused.', {
  INVALID_INPUT: 'A value is missing or not valid.',
  NOT_FOUND: 'Something that it names does not exist.',
  ALREADY_EXISTS: 'What it would add is already there.',
  ALREADY_DONE: 'It has been done already, perhaps by someone else.',
  NOT_ALLOWED: "The ledger's rules do not allow it as things stand.",
  AMOUNT_TOO_LARGE: 'It asks for more money than there is.',
  OUT_OF_STATUTE: 'The period is out of statute, and has no bypass.',
  SETTING_MISSING: 'It needs a setting that the agency has not made.',
  SAME_PERSON: 'Whoever asked may not also approve.',
  KEY_REUSED: 'Its idempotency key was used for a different request.',
  WRONG_PIN: 'The PIN is wrong, and the try is counted.',
  PIN_LOCKED: 'The PIN was wrong three times running. Staff must reset it.',
  PIN_MUST_CHANGE: 'The PIN is the one that was issued, and must be changed first.',
});

type Refused = Pick<Refusal, 'code' | 'message' | 'field'>;

/** GraphQL takes any `Error` for a failed field, so a refusal joins its union as plain data. */
export function asResult<T>(result: T | Refusal): T | Refused {
  if (!(result instanceof Refusal)) return result;
  return { code: result.code, message: result.message, field: result.field };
}

export function isRefused(result: object): result is Refused {
  return 'code' in result && 'message' in result;
}

export const RefusalType = builder.objectRef<Refused>('Refusal').implement({
  description: 'An expected failure. Nothing was changed.',
  fields: (t) => ({
    code: t.expose('code', { type: RefusalCodeType, description: 'The kind of failure.' }),
    message: t.exposeString('message', { description: 'What is wrong, in words for the clerk.' }),
    field: t.exposeString('field', {
      nullable: true,
      description: 'The path of the input at fault, such as `parts.0.amount`.',
    }),
  }),
});
