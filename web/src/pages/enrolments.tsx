export { EnrolmentsPage as default } from '../debits/enrolments-page';
