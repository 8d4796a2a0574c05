export { PeriodPage as default } from '../../periods/period-page';
