import { x12 } from '@fisc/formats';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';

export interface SampleEnvelope extends Pick<
  x12.InterchangeToWrite,
  'authorization' | 'security' | 'sender' | 'receiver' | 'version' | 'wantsTa1'
> {
  readonly delimiters: x12.Delimiters;
  readonly functionalId: string;
  /** GS02 and GS03. Absent: the ids of the ISA. */
  readonly groupSender?: string;
  readonly groupReceiver?: string;
}

const controlNumbers = 999_999_999;

/** Sets in one group of one interchange, whose control numbers and time come from the seed. */
export function sampleInterchange(
  envelope: SampleEnvelope,
  seed: number,
  sets: Iterable<x12.SetToWrite>,
): Iterable<string> {
  const { functionalId, sender, receiver, version } = envelope;
  const controlNumber = (seed % controlNumbers) + 1;
  const group = {
    ...{ functionalId, controlNumber, sets },
    sender: envelope.groupSender ?? sender[1],
    receiver: envelope.groupReceiver ?? receiver[1],
    version: `${version}0`,
  };
  const time = `09:0${Math.floor(seed / controlNumbers) % 10}`;
  return x12.writeInterchange({
    ...envelope,
    date: '2026-10-15',
    time,
    controlNumber,
    groups: [group],
  });
}

function* orders({ count, seed }: SampleOptions): Generator<x12.SetToWrite> {
  const random = new Random(seed);
  for (let index = 0; index < count; index++) {
    const segments: x12.SegmentValues[] = [
      ['BEG', '00', 'SA', `PO${10_000 + index}`, null, '20261015'],
      ['PO1', 1, 1 + random.below(500), 'EA', null, null, 'VN', `FORM-${random.below(900) + 100}`],
      ['CTT', 1],
    ];
    yield { id: '850', segments };
  }
}

/** Purchase orders, which no guide's program claims. */
export function sampleOrders(options: SampleOptions): Iterable<string> {
  const envelope: SampleEnvelope = {
    delimiters: x12.usualDelimiters,
    sender: ['ZZ', 'CEDARSUPPLY'],
    receiver: ['ZZ', 'REVENUE'],
    version: '00401',
    functionalId: 'PO',
  };
  return sampleInterchange(envelope, options.seed, orders(options));
}
