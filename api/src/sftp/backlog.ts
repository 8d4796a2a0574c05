import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '@fisc/exchange';
import type { SFTPWrapper } from 'ssh2';

/** With more requests waiting, the client is not heard until they are done. */
const pauseAbove = 64;

/** A client that asks for a whole file of 500 MB at once stays within this. */
const heldBytesLimit = 16 * 2 ** 20;
const bytesPerRequest = 1024;

const longestStallMs = 60_000;

/** ssh2 keeps in memory whatever the client has no room for, and tells nobody when there is room. */
type Windowed = SFTPWrapper & { readonly outgoing: { readonly window: number } };

function weightOf(given: readonly unknown[]): number {
  const sizes = given.map((each) =>
    typeof each === 'string' || Buffer.isBuffer(each) ? each.length : 0,
  );
  return sizes.reduce((sum, size) => sum + size, bytesPerRequest);
}

/** A channel's requests, answered one at a time, and no faster than the client reads. */
export class Backlog {
  #count = 0;
  #bytes = 0;
  #isStalled = false;
  #hasEnded = false;
  #isDropped = false;
  #turn: Promise<void> = Promise.resolve();

  constructor(
    private readonly sftp: SFTPWrapper,
    private readonly socket: Socket,
    private readonly logger: Logger,
  ) {}

  add(given: readonly unknown[], answer: () => Promise<void>): void {
    if (this.#isDropped) return;
    const weight = weightOf(given);
    if (this.#isStalled && this.#bytes + weight > heldBytesLimit) return this.#drop();
    this.#bytes += weight;
    if (++this.#count > pauseAbove && !this.#isStalled) this.socket.pause();
    this.#turn = this.#turn.then(async () => {
      if (!this.#isDropped && (await this.#waitForRoom())) await answer();
      this.#bytes -= weight;
      if (--this.#count <= pauseAbove / 2) this.socket.resume();
    });
  }

  /** Resolves once nothing is left to do. */
  end(): Promise<void> {
    this.#hasEnded = true;
    return this.#turn;
  }

  /** False if there will never be any. */
  async #waitForRoom(): Promise<boolean> {
    const { socket } = this;
    const deadline = performance.now() + longestStallMs;
    while ((this.sftp as Windowed).outgoing.window === 0 || socket.writableNeedDrain) {
      if (performance.now() > deadline) this.#drop();
      if (socket.destroyed || this.#hasEnded) return false;
      // The client tells of new room on the same connection, so it must be heard.
      this.#isStalled = true;
      socket.resume();
      await sleep(5);
    }
    this.#isStalled = false;
    return true;
  }

  #drop(): void {
    this.#isDropped = true;
    const address = this.socket.remoteAddress;
    this.logger.warn({ address }, 'An SFTP client was dropped, as it asks and does not read');
    this.socket.destroy();
  }
}
