/** What the gate finds, in any program, in words that name no one file. */
// prettier-ignore
export const partnerRules = [
  { code: 'partner.stage',          description: 'Its stage does not allow the file.' },
  { code: 'partner.not-a-bank',     description: 'It sent an ACH credit file, and is no bank.' },
  { code: 'partner.sender-id',      description: 'The X12 sender is not one of its own.' },
  { code: 'partner.transmitter-id', description: 'The transmitter ID is not its own.' },
  { code: 'partner.not-authorized', description: 'An account has not authorized it.' },
] as const;
