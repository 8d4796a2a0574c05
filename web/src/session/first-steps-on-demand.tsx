import dynamic from 'next/dynamic';
import { Notice } from '../display/status';

/** Its forms and its QR code are needed once in a user's life, so no route loads them beforehand. */
export const FirstSteps = dynamic(async () => (await import('./first-steps')).FirstSteps, {
  ssr: false,
  loading: ({ error }) =>
    error && <Notice tone="bad">This step could not be loaded. Reload the page.</Notice>,
});
