export { ProgramPage as default } from '../../programs/program-page';
