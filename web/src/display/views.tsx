import { Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useUrlState } from '../lists/url-state';

function nameOf(label: string): string {
  return label.toLowerCase().replaceAll(' ', '-');
}

/** Tabs, by label. The address names the open one, whose filters go when another is opened. */
export function Views({ views }: { views: Readonly<Record<string, ReactNode>> }): ReactNode {
  const [url, setUrl] = useUrlState();
  const labels = Object.keys(views);
  const open = labels.find((label) => nameOf(label) === url.view) ?? labels[0] ?? '';
  const cleared = Object.fromEntries(
    Object.keys(url).map((name) => [name, name === 'id' ? url.id : null]),
  );
  return (
    <Tabs value={nameOf(open)} onChange={(view) => setUrl({ ...cleared, view })}>
      <Tabs.List mb="md">
        {labels.map((label) => (
          <Tabs.Tab key={label} value={nameOf(label)} fw={500}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={open} value={nameOf(open)}>
        <Stack>{views[open]}</Stack>
      </Tabs.Panel>
    </Tabs>
  );
}
