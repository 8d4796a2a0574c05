export { ConventionPage as default } from '../programs/convention-page';
