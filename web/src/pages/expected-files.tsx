export { ExpectedFilesPage as default } from '../pairing/expected-files-page';
