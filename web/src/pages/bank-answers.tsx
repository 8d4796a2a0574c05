export { BankAnswersPage as default } from '../debits/bank-answers-page';
