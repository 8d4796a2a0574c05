export { AccountsPage as default } from '../accounts/accounts-page';
