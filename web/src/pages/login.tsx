export { LoginPage as default } from '../session/login-page';
