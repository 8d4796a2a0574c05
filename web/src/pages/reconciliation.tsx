export { ReconciliationPage as default } from '../reconciliation/reconciliation-page';
