export { DebitPage as default } from '../../debits/debit-page';
