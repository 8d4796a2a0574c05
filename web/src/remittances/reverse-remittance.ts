import { action, type Action } from '../actions/action';
import { showMoney } from '../display/money';
import { ReverseRemittanceDocument } from '../generated/graphql';

export function reverseRemittance({
  id,
  dln,
  amount,
}: {
  id: string;
  dln: string;
  amount: string;
}): Action {
  return action(ReverseRemittanceDocument, {
    label: 'Reverse remittance',
    subject: `DLN ${dln} · ${showMoney(amount)}`,
    grave: true,
    initial: { remittanceId: id },
  });
}
