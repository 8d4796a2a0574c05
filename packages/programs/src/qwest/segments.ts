import { x12, type Problem } from '@fisc/formats';
import { literal } from './envelope.js';

const { element, loop, segment } = x12;

/** An SI with a single pair. */
export function characteristic(qualifier: string, name: string): x12.MapEntry {
  return segment(`SI*TI*${qualifier}`, {
    name,
    max: Infinity,
    elements: { 3: element('M AN 1/48', name) },
  });
}

export function reference(qualifier: string, name: string, description?: string): x12.MapEntry {
  const elements: x12.ElementUses = { 2: element('X AN 1/30', name) };
  return segment(`REF*${qualifier}`, {
    name,
    max: Infinity,
    elements: description ? { ...elements, 3: literal('O', description) } : elements,
  });
}

/** An N9 with the lines of text that follow it. */
export function remarked(key: string, use: x12.LoopUse, textName: string): x12.MapEntry {
  return loop(key, { max: 1000, ...use }, [
    segment('MTX', { max: Infinity, elements: { 2: element('X AN 1/4096', textName) } }),
  ]);
}

export function carrier(): x12.MapEntry {
  const elements = { 2: element('X AN 1/60', 'Carrier abbreviation, CCNA') };
  return segment('N1*78', { name: 'Service requester', max: 200, elements });
}

export function totals(): x12.MapEntry {
  return segment('CTT', { elements: { 1: 'M N0 1/6' } });
}

/** @param id Of the segments that CTT01 counts. */
export function wrongLineCount(root: x12.Loop, id: string, count: number): Problem | undefined {
  const ctt = root.find('CTT');
  if (!ctt || ctt.integer(1) === count) return undefined;
  return ctt.problem(
    1,
    `CTT01 is not the number of ${id} segments, which is ${count}. Correct it.`,
  );
}
