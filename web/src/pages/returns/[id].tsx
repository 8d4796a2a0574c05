export { ReturnPage as default } from '../../returns/return-page';
