import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PartnerSession } from '@fisc/exchange';
import ssh2, { type Connection, type ServerConfig } from 'ssh2';
import { TooManyAttempts } from '../access/limiter.js';
import { AuditLog } from '../audit/audit-log.js';
import { Allowance } from '../gateway/allowance.js';
import type { GatewayOptions } from '../gateway/routes.js';
import { reportFault } from '../http/faults.js';
import { Folders } from './folders.js';
import { describeKey, hostKeys } from './host-keys.js';
import { serveRequests, type OpenHandles } from './requests.js';
import { createSignIn, isOnlyAsking } from './sign-in.js';

export interface SftpOptions extends GatewayOptions {
  readonly port: number;
  readonly host: string;
}

export interface SftpServer {
  readonly port: number;
  /** The type and fingerprint of each host key. */
  readonly fingerprints: readonly string[];
  /** Files that are open get so long to finish, and are then dropped. */
  stop(patienceMs?: number): Promise<void>;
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
  /** Files wait for their reader, so only a client that asks and never reads comes to this. */
  unreadBytes: 4 * 2 ** 20,
};

const ignore = (): void => undefined;

export async function listen(options: SftpOptions): Promise<SftpServer> {
  const { database, queue, logger, clock } = options;
  const signIn = createSignIn(database, clock);
  const log = new AuditLog(database, clock);
  const addresses = new Allowance<string>(limits.connectionsPerAddress);
  const sessions = new Allowance<bigint>(limits.sessionsPerPartner);
  const open = new Map<string, { socket: Socket; deadline: NodeJS.Timeout }>();
  const serving = new Map<Promise<void>, OpenHandles>();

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
        const handles: OpenHandles = new Map();
        const served = serveRequests(accept(), folders, { socket, idle, logger, handles }).finally(
          () => {
            release();
            serving.delete(served);
          },
        );
        serving.set(served, handles);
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
  // ssh2 would inflate each packet whole, however far it expands.
  const config: ServerConfig = {
    hostKeys: keys,
    ident: 'Fisc',
    algorithms: { compress: ['none'] },
  };
  const ssh = new ssh2.Server(config, (client, { ip, port }) => {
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
    socket.on('data', () => socket.writableLength > limits.unreadBytes && socket.destroy());
  });
  server.maxConnections = limits.connections;
  await once(server.listen(options.port, options.host), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    fingerprints: keys.map(describeKey),
    async stop(patienceMs = 0) {
      const closed = once(server.close(), 'close');
      const deadline = performance.now() + patienceMs;
      const isBusy = (): boolean => [...serving.values()].some(({ size }) => size > 0);
      while (isBusy() && performance.now() < deadline) await sleep(20);
      for (const { socket } of open.values()) socket.destroy();
      await Promise.all([closed, ...serving.keys()]);
    },
  };
}
