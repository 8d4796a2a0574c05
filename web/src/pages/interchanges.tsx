export { InterchangesPage as default } from '../interchanges/interchanges-page';
