export { SendBackPage as default } from '../credits/send-back';
