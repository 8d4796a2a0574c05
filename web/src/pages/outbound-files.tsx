export { OutboundFilesPage as default } from '../outbound/outbound-files-page';
