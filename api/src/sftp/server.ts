import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import type { PartnerSession } from '@fisc/exchange';
import ssh2, { type Connection } from 'ssh2';
import { TooManyAttempts } from '../access/limiter.js';
import { AuditLog } from '../audit/audit-log.js';
import { Allowance } from '../gateway/allowance.js';
import type { GatewayOptions } from '../gateway/routes.js';
import { reportFault } from '../http/faults.js';
import { Folders } from './folders.js';
import { describeKey, hostKeys } from './host-keys.js';
import { serveRequests } from './requests.js';
import { createSignIn, isOnlyAsking } from './sign-in.js';

export interface SftpOptions extends GatewayOptions {
  readonly port: number;
  readonly host: string;
}

export interface SftpServer {
  readonly port: number;
  /** The type and fingerprint of each host key. */
  readonly fingerprints: readonly string[];
  /** Uploads that are under way are dropped. */
  stop(): Promise<void>;
}

const limits = {
  connections: 500,
  connectionsPerAddress: 50,
  sessionsPerPartner: 10,
  channelsPerConnection: 10,
  /** A client may offer several keys before it tries its password. */
  attemptsPerConnection: 10,
  signInMs: 60_000,
  idleMs: 10 * 60_000,
};

const ignore = (): void => undefined;

export async function listen(options: SftpOptions): Promise<SftpServer> {
  const { database, queue, logger, clock } = options;
  const signIn = createSignIn(database, clock);
  const log = new AuditLog(database, clock);
  const addresses = new Allowance<string>(limits.connectionsPerAddress);
  const sessions = new Allowance<bigint>(limits.sessionsPerPartner);
  const open = new Map<string, { socket: Socket; deadline: NodeJS.Timeout }>();
  const serving = new Set<Promise<void>>();

  /** Shells, commands and forwarding have no listener, so ssh2 refuses them. */
  function serve(client: Connection, socket: Socket, session: PartnerSession): void {
    const idle = setTimeout(() => socket.destroy(), limits.idleMs).unref();
    socket.once('close', () => clearTimeout(idle));
    const channels = new Allowance<Connection>(limits.channelsPerConnection);
    client.on('session', (acceptChannel, reject) => {
      const releaseChannel = channels.take(client);
      if (!releaseChannel) return reject();
      const channel = acceptChannel().once('close', releaseChannel);
      channel.once('sftp', (accept, refuse) => {
        const release = sessions.take(session.partner.id);
        if (!release) return refuse?.();
        const folders = new Folders(session, queue, log);
        const served = serveRequests(accept(), folders, { socket, idle, logger }).finally(() => {
          release();
          serving.delete(served);
        });
        serving.add(served);
      });
    });
  }

  function admit(client: Connection, socket: Socket, deadline: NodeJS.Timeout): void {
    let attempts = 0;
    client.on('authentication', (context) => {
      const refuse = (): void => context.reject(['publickey', 'password']);
      const decide = (session: PartnerSession | undefined): void => {
        if (socket.destroyed) return;
        if (!session)
          return ++attempts > limits.attemptsPerConnection ? void client.end() : refuse();
        if (!isOnlyAsking(context)) {
          clearTimeout(deadline);
          client.once('ready', () => serve(client, socket, session));
        }
        context.accept();
      };
      signIn(context, socket.remoteAddress ?? '')
        .then(decide)
        .catch((error: unknown) => {
          if (error instanceof TooManyAttempts) return decide(undefined);
          reportFault(error, logger);
          client.end();
        });
    });
  }

  const keys = hostKeys(database.vault);
  const ssh = new ssh2.Server({ hostKeys: keys, ident: 'Fisc' }, (client, { ip, port }) => {
    const held = open.get(`${ip} ${port}`);
    client.on('error', ignore);
    if (held) admit(client, held.socket, held.deadline);
    else client.end();
  });
  const server = createServer({ noDelay: true }, (socket) => {
    const { remoteAddress = '', remotePort } = socket;
    const release = addresses.take(remoteAddress);
    if (!release) return void socket.destroy();
    const name = `${remoteAddress} ${remotePort}`;
    const deadline = setTimeout(() => socket.destroy(), limits.signInMs).unref();
    open.set(name, { socket, deadline });
    socket.once('close', () => {
      clearTimeout(deadline);
      open.delete(name);
      release();
    });
    ssh.injectSocket(socket);
  });
  server.maxConnections = limits.connections;
  await once(server.listen(options.port, options.host), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    fingerprints: keys.map(describeKey),
    async stop() {
      const closed = once(server.close(), 'close');
      for (const { socket } of open.values()) socket.destroy();
      await Promise.all([closed, ...serving]);
    },
  };
}
