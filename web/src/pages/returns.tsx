export { ReturnsPage as default } from '../returns/returns-page';
