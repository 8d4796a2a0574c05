export { UploadPage as default } from '../transmissions/upload-page';
