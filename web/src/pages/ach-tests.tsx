export { AchTestsPage as default } from '../credits/ach-tests-page';
