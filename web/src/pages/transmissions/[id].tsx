export { TransmissionPage as default } from '../../transmissions/transmission-page';
