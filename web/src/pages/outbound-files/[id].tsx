export { OutboundFilePage as default } from '../../outbound/outbound-file-page';
