export { ProgramsPage as default } from '../programs/programs-page';
