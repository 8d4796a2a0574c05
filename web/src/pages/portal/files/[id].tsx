export { PortalFilePage as default } from '../../../portal/file-page';
