import type { SftpOptions, SftpServer } from './server.js';

export type { SftpOptions, SftpServer };

/** ssh2 is loaded only where SFTP is turned on. */
export async function startSftp(options: SftpOptions): Promise<SftpServer> {
  return (await import('./server.js')).listen(options);
}
