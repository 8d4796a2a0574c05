export { CancellationPage as default } from '../../qwest/cancellation-page';
