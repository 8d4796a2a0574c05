export { RemittancesPage as default } from '../remittances/remittances-page';
