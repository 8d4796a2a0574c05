export { ListingReportPage as default } from '../../qwest/listing-report-page';
