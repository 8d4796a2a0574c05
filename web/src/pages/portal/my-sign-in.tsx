export { MySignInPage as default } from '../../session/my-sign-in-page';
