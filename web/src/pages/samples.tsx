export { SamplesPage as default } from '../samples/samples-page';
