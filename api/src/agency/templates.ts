import { loadPrograms } from '@fisc/exchange';
import { Router } from 'express';
import type { Admit } from '../access/caller.js';
import { HttpError } from '../http/errors.js';

export function templateRoute(admit: Admit): Router {
  return Router().get('/downloads/templates/:program.csv', async (request, reply) => {
    const { ledger } = await admit(request, 'READ_AGENCY');
    const programs = (await loadPrograms(ledger)).map((each) => each.program);
    const program = programs.find(({ id }) => id === request.params.program);
    if (!program?.template) throw new HttpError(404, 'There is no such template.');
    reply.attachment(`${program.id}.csv`).send(program.template());
  });
}
