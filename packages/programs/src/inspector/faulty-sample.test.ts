import { bytesSource } from '@fisc/formats';
import { programs } from '../registry.js';
import { checkFile } from '../report/check-file.js';
import { faultySample } from './faulty-sample.js';

const context = { today: '2026-12-20' };

test.each(programs)('the bad sample of $id has a few errors, each in words', async (program) => {
  const options = { count: Math.min(10, program.sampleLimit), seed: 1 };
  const text = await faultySample(program, options, context);
  const { verdict, findings } = await checkFile(bytesSource(text), program, context);
  const errors = findings.filter(({ severity }) => severity === 'error');
  expect(verdict).not.toBe('accepted');
  expect(errors.length).toBeLessThan(10);
  // It is the good sample with slips in it, and not one that is merely cut short.
  expect(text).toHaveLength([...program.sample(options)].join('').length);
});
