import { BankAnswerStager } from '../debits/answers/answer-stager.js';
import { DebitRequestStager } from '../debits/scheduling/request-stager.js';
import { ClaimStager } from './claim-stager.js';
import { RegistrationStager } from './registration-stager.js';
import type { FileInHand, Stager } from './stager.js';

/** In the order of posting. Claims come first, since a later stager may use their work table. */
export function stagersFor(file: FileInHand): Stager[] {
  return [
    new ClaimStager(file),
    new RegistrationStager(file),
    new DebitRequestStager(file),
    new BankAnswerStager(file),
  ];
}
