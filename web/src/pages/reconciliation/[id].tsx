export { DepositPage as default } from '../../reconciliation/deposit-page';
