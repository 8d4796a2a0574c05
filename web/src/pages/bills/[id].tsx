export { BillPage as default } from '../../bills/bill-page';
