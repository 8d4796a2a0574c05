import type { ReactNode } from 'react';
import { ButtonLink } from '../display/links';
import { useViewer } from '../session/viewer';

export function AuditLink({ accountId }: { accountId: string }): ReactNode {
  const { may } = useViewer();
  if (!may('READ_AUDIT')) return null;
  return <ButtonLink href={`/audit?accountId=${accountId}`}>Audit Log</ButtonLink>;
}
