export { TransmissionsPage as default } from '../transmissions/transmissions-page';
