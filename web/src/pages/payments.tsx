export { PaymentsPage as default } from '../payments/payments-page';
