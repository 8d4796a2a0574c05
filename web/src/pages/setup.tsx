export { SetUpPage as default } from '../first-run/set-up-page';
