export { LocalitiesPage as default } from '../localities/localities-page';
