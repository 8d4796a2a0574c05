export { DebitsPage as default } from '../debits/debits-page';
