export { ListingReportsPage as default } from '../qwest/listing-reports-page';
