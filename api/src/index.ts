export { createLimiter, TooManyAttempts, type Limiter } from './access/limiter.js';
export { addMou } from './access/mous/mou-commands.js';
export { addApiKey, addUser } from './access/users.js';
export { createApp, type App, type AppOptions, type DemoSignIn } from './app.js';
export { awaitsSetUp, setUpLink } from './first-run/link.js';
export { givePortalPassword } from './portal/open-portal.js';
export { prepareForGateway } from './gateway/http-server.js';
export { startSftp, type SftpServer } from './sftp/index.js';
