export { PartnerPage as default } from '../../partners/partner-page';
