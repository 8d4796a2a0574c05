export { CancellationsPage as default } from '../qwest/cancellations-page';
