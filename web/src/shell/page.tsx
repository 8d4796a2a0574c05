import { Breadcrumbs, Group, Stack, Text, Title } from '@mantine/core';
import Head from 'next/head';
import type { ReactNode } from 'react';
import { TextLink } from '../display/links';

export interface PageProps {
  title: string;
  /** The pages above this one, from the top down. */
  trail?: readonly { label: string; href: string }[];
  status?: ReactNode;
  subtitle?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function PageTitle({ children }: { children: string }): ReactNode {
  return (
    <Head>
      <title>{`${children} · Fisc`}</title>
    </Head>
  );
}

export function Page({ title, trail, status, subtitle, actions, children }: PageProps): ReactNode {
  return (
    <Stack gap="md">
      <PageTitle>{title}</PageTitle>
      <header>
        {trail && (
          <Breadcrumbs fz="xs" mb={6} separator="›" separatorMargin={6}>
            {trail.map(({ label, href }) => (
              <TextLink key={href} href={href}>
                {label}
              </TextLink>
            ))}
          </Breadcrumbs>
        )}
        <Group justify="space-between" align="flex-start" gap="xs">
          <div>
            <Group gap="sm">
              <Title style={{ overflowWrap: 'anywhere' }}>{title}</Title>
              {status}
            </Group>
            {subtitle && (
              <Text c="dimmed" mt={2}>
                {subtitle}
              </Text>
            )}
          </div>
          <Group gap="xs">{actions}</Group>
        </Group>
      </header>
      {children}
    </Stack>
  );
}
