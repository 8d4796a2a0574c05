export { addApiKey, addUser } from './access/users.js';
export { createApp, type App, type AppOptions, type DemoSignIn } from './app.js';
export { prepareForGateway } from './gateway/http-server.js';
export { startSftp, type SftpServer } from './sftp/index.js';
