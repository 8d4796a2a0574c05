export { RemittancePage as default } from '../../remittances/remittance-page';
