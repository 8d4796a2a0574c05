import { ActionIcon, Tooltip, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';

/** The console follows the system until this is pressed. The browser remembers the choice. */
export function ColorSchemeButton(): ReactNode {
  const { setColorScheme } = useMantineColorScheme();
  const other = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  const label = `Use ${other} colors`;
  const Icon = other === 'dark' ? IconMoon : IconSun;
  return (
    <Tooltip label={label}>
      <ActionIcon
        variant="default"
        size={32}
        aria-label={label}
        onClick={() => setColorScheme(other)}
      >
        <Icon size={17} stroke={1.7} aria-hidden />
      </ActionIcon>
    </Tooltip>
  );
}

/** Paper is white, whatever the screen. */
export function usePrintingInLight(): void {
  useEffect(() => {
    const { dataset } = document.documentElement;
    function beforePrint(): void {
      const onScreen = dataset.mantineColorScheme;
      dataset.mantineColorScheme = 'light';
      addEventListener('afterprint', () => (dataset.mantineColorScheme = onScreen), { once: true });
    }
    addEventListener('beforeprint', beforePrint);
    return () => removeEventListener('beforeprint', beforePrint);
  }, []);
}
