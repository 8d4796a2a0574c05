import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '@fisc/programs';
import { accountNumbers, paymentFile } from './agency.js';

/** Gives the answer, or nothing if the connection broke. With `cutAt`, it hangs up after so much. */
function post(url, headers, body, cutAt) {
  return new Promise((resolve) => {
    const options = { method: 'POST', headers: { ...headers, 'content-length': body.length } };
    const sending = request(url, { ...options, agent: false }, async (response) => {
      const said = await text(response).catch(() => undefined);
      resolve(said && { status: response.statusCode, said });
    });
    sending.on('error', () => resolve(undefined));
    if (cutAt === undefined) sending.end(body);
    else sending.write(body.slice(0, cutAt), () => setTimeout(() => sending.destroy(), 40));
  });
}

/**
 * A bank at the gateway and a clerk who uploads. Each sends a file until it has a receipt, under a
 * new name each time, and never again after that.
 */
export function startSenders({ seed, serverUrl, asBank, asClerk, isBehind }) {
  const tally = { files: [], hangUps: 0, refusals: [] };
  const channels = [
    (name) => ['/gateway', { ...asBank, 'x-transmit-id': name }, /Acknowledgement One/],
    (name) => [`/uploads?fileName=${name}`, asClerk, /^\{"id":/],
  ];
  let isStopping = false;

  async function deliver(serial, channel) {
    const random = new Random(seed * 100_003 + serial);
    const payments = Array.from({ length: 1 + random.below(300) }, () => [
      random.pick(accountNumbers),
      Number(random.cents(999_999)),
    ]);
    const body = paymentFile(serial, payments);
    for (let attempt = 1; ; attempt++) {
      const name = `file-${serial}-try-${attempt}`;
      const [path, headers, receipt] = channel(name);
      // Some hang up part-way, and some once all is sent, when the file may be stored all the same.
      const cuts = [1 + random.below(body.length), body.length];
      const cutAt = attempt === 1 ? cuts[random.below(6)] : undefined;
      if (cutAt) tally.hangUps += 1;
      const answer = serverUrl() && (await post(serverUrl() + path, headers, body, cutAt));
      if (receipt.test(answer?.said ?? '')) return tally.files.push({ serial, name, payments });
      if (answer?.status < 500) return tally.refusals.push(answer);
      await sleep(100);
    }
  }

  const sending = channels.map(async (channel, first) => {
    for (let serial = first; !isStopping; serial += channels.length) {
      await deliver(serial, channel);
      while (!isStopping && (await isBehind())) await sleep(100);
    }
  });
  return {
    tally,
    /** Resolves once the files that were begun have their receipts. */
    stop() {
      isStopping = true;
      return Promise.all(sending);
    },
  };
}
