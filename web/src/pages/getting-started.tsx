export { GettingStartedPage as default } from '../first-run/first-run';
