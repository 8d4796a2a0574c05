import { Code } from '@mantine/core';
import type { ReactNode } from 'react';

/** A program's own words, which are plain but for code in backticks. */
export function Prose({ text }: { text: string }): ReactNode {
  return text
    .split(/`([^`]*)`/)
    .map((piece, index) => (index % 2 === 1 ? <Code key={index}>{piece}</Code> : piece));
}
