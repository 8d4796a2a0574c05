import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  fontFamily:
    '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif',
  fontFamilyMonospace: 'ui-monospace, Menlo, Consolas, "Liberation Mono", monospace',
  fontSizes: { xs: '0.75rem', sm: '0.84375rem', md: '0.9375rem', lg: '1.125rem', xl: '1.375rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.375rem' },
      h2: { fontSize: '0.9375rem' },
      h3: { fontSize: '0.84375rem' },
    },
  },
  colors: {
    // prettier-ignore
    brand: [
      '#eef4fc', '#dce7f7', '#b5cbee', '#8caee5', '#6a95dd',
      '#4a7dd0', '#2b62b8', '#2353a0', '#1c4585', '#15366a',
    ],
  },
  primaryColor: 'brand',
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Anchor: { defaultProps: { inherit: true } },
    Button: { defaultProps: { size: 'compact-sm', h: 32, px: 12, fw: 500 } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] },
    },
    Notification: { styles: { description: { color: 'var(--mantine-color-text)' } } },
    Popover: { defaultProps: { shadow: 'md', transitionProps: { duration: 0 } } },
    Text: { defaultProps: { size: 'sm' } },
    Tooltip: { defaultProps: { fz: 'xs', withArrow: true } },
  },
});

/** Mantine's own grey and red are too faint for small text. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#1b2430',
    '--mantine-color-dimmed': '#5c6775',
    '--mantine-color-error': '#b42318',
    '--fisc-canvas': '#f4f6f9',
    '--fisc-tint': '#f8fafc',
    '--fisc-rule': '#e2e7ee',
    '--fisc-good': '#17663a',
    '--fisc-good-tint': '#e3f5ea',
    '--fisc-warning': '#854d0e',
    '--fisc-warning-tint': '#fdf1d3',
    '--fisc-bad': '#b42318',
    '--fisc-bad-tint': '#fde8e6',
    '--fisc-info': '#1c4585',
    '--fisc-info-tint': '#e4edfa',
    '--fisc-quiet': '#4a5563',
    '--fisc-quiet-tint': '#eceff3',
  },
  dark: {},
});
