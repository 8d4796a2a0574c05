export { PartnersPage as default } from '../partners/partners-page';
