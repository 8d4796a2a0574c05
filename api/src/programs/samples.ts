import { knownProgram, loadSettings } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { writeAccounts, type Program, type SampleOptions } from '@fisc/programs';
import { Router, type Request, type Response } from 'express';
import type { Admit } from '../access/caller.js';
import { HttpError } from '../http/errors.js';

/** As `fisc sample` has them, so that the two give the same file. */
function optionsFor({ sampleLimit }: Program): SampleOptions {
  return { count: Math.min(10, sampleLimit), seed: 1 };
}

function extensionOf({ template }: Program, text: string): string {
  if (template) return 'csv';
  if (text.startsWith('<')) return 'xml';
  if (text.startsWith('ISA')) return 'edi';
  return /^101.{91}[\r\n]/.test(text) ? 'ach' : 'txt';
}

export function sendSample(reply: Response, program: Program): void {
  const text = [...program.sample(optionsFor(program))].join('');
  reply.attachment(`${program.id}-sample.${extensionOf(program, text)}`).send(Buffer.from(text));
}

export function sampleRoutes(admit: Admit): Router {
  async function programNamed(request: Request<{ program: string }>): Promise<Program> {
    const { ledger } = await admit(request, 'READ_AGENCY');
    const known = knownProgram(await loadSettings(ledger), request.params.program, todayOf(ledger));
    if (!known) throw new HttpError(404, 'There is no such program.');
    return known.program;
  }
  return Router()
    .get('/downloads/samples/:program', async (request, reply) => {
      sendSample(reply, await programNamed(request));
    })
    .get('/downloads/samples/:program/accounts.csv', async (request, reply) => {
      const program = await programNamed(request);
      if (!program.sampleAccounts)
        throw new HttpError(404, 'Its sample has no accounts of its own.');
      const rows = writeAccounts(program.sampleAccounts(optionsFor(program)));
      reply.attachment(`${program.id}-sample-accounts.csv`).send([...rows].join(''));
    });
}
