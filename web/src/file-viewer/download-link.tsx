import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface DownloadLinkProps {
  /** With none, nothing is shown. */
  href: string | null;
  /** It stands beside a panel's small buttons. */
  small?: boolean;
  children: string;
}

export function DownloadLink({ href, small, children }: DownloadLinkProps): ReactNode {
  if (!href) return null;
  return (
    <Button
      component="a"
      href={href}
      download
      variant="default"
      {...(small && { h: 24, px: 8, my: -3, fz: 'xs' })}
      leftSection={<IconDownload size={14} aria-hidden />}
    >
      {children}
    </Button>
  );
}
