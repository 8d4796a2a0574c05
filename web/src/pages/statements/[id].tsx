export { StatementPage as default } from '../../periods/statement-page';
