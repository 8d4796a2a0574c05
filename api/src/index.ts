export { addApiKey, addUser } from './access/users.js';
export { createApp, type App, type AppOptions, type DemoSignIn } from './app.js';
