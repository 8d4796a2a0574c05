import * as exchange from '@fisc/exchange';
import { bytesSource } from '@fisc/programs';

/** Adds a partner in testing to an `Office`, with the ways in which it and its manager act. */
export async function addPartner(office, login, programs, more = {}) {
  const details = { login, programs, name: `Partner ${login}`, kind: 'FILER', stage: 'TESTING' };
  const { partnerId, secret } = await office.act(exchange.addPartner, { ...details, ...more });
  const partner = {
    id: partnerId,
    login,
    passwords: { TEST: secret },
    act: (command, input) => office.act(command, { partnerId, ...input }),

    /** Moves it whether or not its checklist is done, and keeps any password that is issued. */
    async move(to, program = programs[0]) {
      const moved = await partner.act(exchange.movePartnerStage, { program, to, override: true });
      if (moved.secret) partner.passwords[to === 'TESTING' ? 'TEST' : 'PRODUCTION'] = moved.secret;
      return partner;
    },

    /** Signs in, has a file taken in, and gives its report. */
    async send(mode, text, fileName = 'file.txt') {
      const given = { login, password: partner.passwords[mode] };
      const session = await exchange.authenticatePartner(office.database, given, () => office.now);
      const bytes = bytesSource(typeof text === 'string' ? text : [...text].join(''))();
      const file = exchange.asIncoming(session, { fileName, channel: 'GATEWAY', bytes });
      return exchange.importFile(office, file, { keepItems: true });
    },
  };
  return partner;
}
