export { InspectorPage as default } from '../inspector/inspector-page';
