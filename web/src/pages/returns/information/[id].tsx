export { InformationReturnPage as default } from '../../../information-returns/information-return-page';
