import type { IsoDate } from '@fisc/db';
import { knownProgram, loadSettings } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { faultySample, writeAccounts, type Program, type SampleOptions } from '@fisc/programs';
import { Router, type Request, type Response } from 'express';
import type { Admit } from '../access/caller.js';
import { HttpError } from '../http/errors.js';

/** As `fisc sample` has them, so that the two give the same file. */
function optionsFor({ sampleLimit }: Program): SampleOptions {
  return { count: Math.min(10, sampleLimit), seed: 1 };
}

function extensionOf({ template }: Program, text: string): string {
  if (template) return 'csv';
  if (text.startsWith('{')) return 'json';
  if (text.startsWith('<')) return 'xml';
  if (text.startsWith('ISA')) return 'edi';
  return /^101.{91}[\r\n]/.test(text) ? 'ach' : 'txt';
}

/** Indiana's guide says how its files are named. */
const names: Readonly<Record<string, string>> = { 'in-fuel-813': 'INFTPRD.SMPL.1.txt' };

export function sendSample(reply: Response, program: Program): void {
  const text = [...program.sample(optionsFor(program))].join('');
  const name = names[program.id] ?? `${program.id}-sample.${extensionOf(program, text)}`;
  reply.attachment(name).send(Buffer.from(text));
}

export function sampleRoutes(admit: Admit): Router {
  async function programNamed(
    request: Request<{ program: string }>,
  ): Promise<{ program: Program; today: IsoDate }> {
    const { ledger } = await admit(request, 'READ_AGENCY');
    const today = todayOf(ledger);
    const known = knownProgram(await loadSettings(ledger), request.params.program, today);
    if (!known) throw new HttpError(404, 'There is no such program.');
    return { program: known.program, today };
  }
  return Router()
    .get('/downloads/samples/:program', async (request, reply) => {
      sendSample(reply, (await programNamed(request)).program);
    })
    .get('/downloads/samples/:program/bad', async (request, reply) => {
      const { program, today } = await programNamed(request);
      const text = await faultySample(program, optionsFor(program), { today });
      reply.attachment(`${program.id}-bad.${extensionOf(program, text)}`).send(Buffer.from(text));
    })
    .get('/downloads/samples/:program/accounts.csv', async (request, reply) => {
      const { program } = await programNamed(request);
      if (!program.sampleAccounts)
        throw new HttpError(404, 'Its sample has no accounts of its own.');
      const rows = writeAccounts(program.sampleAccounts(optionsFor(program)));
      reply.attachment(`${program.id}-sample-accounts.csv`).send([...rows].join(''));
    });
}
