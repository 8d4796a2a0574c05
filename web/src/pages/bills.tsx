export { BillsPage as default } from '../bills/bills-page';
