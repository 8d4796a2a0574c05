export { PortalPage as default } from '../portal/portal-page';
