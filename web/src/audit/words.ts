import type { StatusWord } from '../display/status';
import type { AuditKind } from '../generated/graphql';

export const auditKinds: Record<AuditKind, StatusWord> = {
  CHANGE: { label: 'Change', tone: 'info' },
  UPLOAD: { label: 'Upload', tone: 'info' },
  VIEW: { label: 'View', tone: 'quiet' },
  REVEAL: { label: 'Reveal', tone: 'warning' },
  SIGN_IN: { label: 'Sign-in', tone: 'good' },
  FAILED_SIGN_IN: { label: 'Failed sign-in', tone: 'bad' },
};
