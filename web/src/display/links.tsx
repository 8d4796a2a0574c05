import { Anchor, Button } from '@mantine/core';
import Link from 'next/link';
import type { ReactNode } from 'react';

interface LinkProps {
  href: string;
  children: ReactNode;
}

export function TextLink({ href, children }: LinkProps): ReactNode {
  return (
    <Anchor component={Link} href={href}>
      {children}
    </Anchor>
  );
}

export function ButtonLink({
  href,
  primary,
  children,
}: LinkProps & { primary?: boolean }): ReactNode {
  return (
    <Button component={Link} href={href} variant={primary ? 'filled' : 'default'}>
      {children}
    </Button>
  );
}
