export { LocalityPage as default } from '../../localities/locality-page';
