import { plainAcknowledgment } from '../acknowledgments/plain.js';
import type { Acknowledger } from '../acknowledgments/reception.js';

/** The guide promises a receipt and then a reconciliation, and lays out neither. */
export const acknowledge: Acknowledger = (reception) => {
  const plain = plainAcknowledgment(reception);
  if (reception.pairing?.status !== 'matched') return Promise.resolve([plain]);
  const [, ...body] = plain.text;
  return Promise.resolve([
    {
      name: 'Reconciliation',
      extension: 'reconciliation.txt',
      text: ['RECONCILIATION\n', ...body],
    },
  ]);
};
