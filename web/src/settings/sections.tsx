import { Stack, Tabs, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useUrlState } from '../lists/url-state';
import classes from './settings.module.css';

/** Each group's views, by label. `false` leaves one out. */
type Groups = Readonly<Record<string, Readonly<Record<string, ReactNode>>>>;

function nameOf(label: string): string {
  return label.toLowerCase().replaceAll(' ', '-');
}

/** As `Views`, for more tabs than a row holds. */
export function Sections({ groups }: { groups: Groups }): ReactNode {
  const [url, setUrl] = useUrlState();
  const views = Object.values(groups).flatMap((group) =>
    Object.entries(group).filter(([, view]) => Boolean(view)),
  );
  const [open = '', view] = views.find(([label]) => nameOf(label) === url.view) ?? views[0] ?? [];
  const cleared = Object.fromEntries(Object.keys(url).map((name) => [name, null]));
  return (
    <Tabs
      variant="none"
      orientation="vertical"
      classNames={classes}
      value={nameOf(open)}
      onChange={(next) => setUrl({ ...cleared, view: next })}
    >
      <Tabs.List aria-label="Settings">
        {Object.entries(groups).map(([heading, group]) => (
          <div key={heading} className={classes.group}>
            <Text size="xs" fw={600} c="dimmed" px={10} pb={2} aria-hidden>
              {heading}
            </Text>
            {Object.keys(group)
              .filter((label) => Boolean(group[label]))
              .map((label) => (
                <Tabs.Tab key={label} value={nameOf(label)}>
                  {label}
                </Tabs.Tab>
              ))}
          </div>
        ))}
      </Tabs.List>
      <Tabs.Panel key={open} value={nameOf(open)}>
        <Stack>{view}</Stack>
      </Tabs.Panel>
    </Tabs>
  );
}
