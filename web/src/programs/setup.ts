import type { StatusWord } from '../display/status';
import { showDate } from '../display/dates';
import { graphql } from '../generated';
import type { ProgramSetupQuery } from '../generated/graphql';

// Each fragment has the fields of its input, so that a form can start from what is read.
export const setupQuery = graphql(`
  query ProgramSetup($id: String!, $on: Date) {
    programSetups(id: $id, on: $on) {
      id
      name
      description
      origin
      isOn
      startsOn
      convention {
        ...Convention
      }
      rules {
        code
        description
        usualLevel
      }
      levels {
        code
        level
      }
      senders {
        id
        rules {
          code
          level
        }
      }
      channels {
        code
        channel
      }
      settings {
        ...ProgramSetting
      }
      hasReference
      sampleUrl
      sampleAccountsUrl
      history {
        effectiveFrom
        action {
          author
          reason
          performedAt
          summary
        }
      }
    }
  }

  fragment AmountType on TxpAmountType {
    code
    label
    key
    also
    subtracts
  }

  fragment Convention on TxpConvention {
    id
    name
    description
    elements {
      holds
      text
      width
    }
    taxpayerId {
      label
      mask
      isTin
      tinStartsAt
      zeroFilled
    }
    period {
      ends
      day
    }
    amountTypes {
      ...AmountType
    }
    taxTypeCodes {
      code
      name
      taxType: taxTypeName
      paymentType
      bankAccount
      entryIdPrefix
      form
      amountTypes {
        ...AmountType
      }
    }
    retiredCodes {
      code
      advice
    }
    bankAccounts {
      name
      routing
      account
    }
    entryId {
      prefix
      zeroFilled
      mustMatch
      accountNumber {
        label
        mask
      }
    }
    entryMark
    batchDescription
    creditsOnly
    pennyTestLimit
    returnAfterDays
  }
`);

export type Setup = ProgramSetupQuery['programSetups'][number];

/** A setup with the day for which it is shown, from which a change to it holds unless told otherwise. */
export type DatedSetup = Setup & { readonly day: string };

export function standingOf({ isOn, startsOn }: Pick<Setup, 'isOn' | 'startsOn'>): StatusWord {
  if (startsOn) return { label: `Starts ${showDate(startsOn)}`, tone: 'info' };
  return isOn ? { label: 'On', tone: 'good' } : { label: 'Off', tone: 'quiet' };
}
