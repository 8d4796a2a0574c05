export { addApiKey, addUser } from './access/users.js';
export { createApp, type App, type AppOptions, type DemoSignIn } from './app.js';
export { givePortalPassword } from './portal/open-portal.js';
