export { SuspenseItemPage as default } from '../../suspense/item-page';
