export { createLimiter, TooManyAttempts, type Limiter } from './access/limiter.js';
export { addApiKey, addUser } from './access/users.js';
export { createApp, type App, type AppOptions, type DemoSignIn } from './app.js';
