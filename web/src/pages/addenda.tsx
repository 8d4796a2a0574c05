export { AddendaPage as default } from '../programs/addenda-page';
