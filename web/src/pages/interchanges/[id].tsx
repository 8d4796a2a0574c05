export { InterchangePage as default } from '../../interchanges/interchange-page';
