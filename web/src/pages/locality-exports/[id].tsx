export { ExportPage as default } from '../../localities/export-page';
