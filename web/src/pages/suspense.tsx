export { SuspensePage as default } from '../suspense/suspense-page';
