export { PaymentPage as default } from '../../payments/payment-page';
