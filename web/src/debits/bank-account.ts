import { graphql } from '../generated';
import type { BankAccountFragment } from '../generated/graphql';
import { bankAccountTypes } from './words';

graphql(`
  fragment BankAccount on BankAccount {
    id
    routingNumber
    maskedNumber
    type
    holderType
    holderName
  }
`);

export function describeBankAccount({
  type,
  maskedNumber,
  routingNumber,
}: BankAccountFragment): string {
  return `${bankAccountTypes[type]} ${maskedNumber} at ${routingNumber}`;
}
