export { CrossCheckPage as default } from '../fuel/cross-check-page';
