import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  fontFamily: '-apple-system, BlinkMacSystemFont, "Segoe UI", "Liberation Sans", Arial, sans-serif',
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
    // prettier-ignore
    dark: [
      '#e3e8ef', '#c5cdd9', '#a5b0bf', '#7d8a9c', '#3d4a5e',
      '#2d394b', '#212c3c', '#18212e', '#131b26', '#0f1620',
    ],
  },
  primaryColor: 'brand',
  primaryShade: 6,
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
    // A table that is wider than its panel must scroll by keyboard too.
    TableScrollContainer: { defaultProps: { tabIndex: 0, pos: 'relative' } },
    Text: { defaultProps: { size: 'sm' } },
    Tooltip: { defaultProps: { fz: 'xs', withArrow: true } },
  },
});

/** Each is a pair for the light and the dark scheme. Every text color meets WCAG AA on its ground. */
// prettier-ignore
const palette: Readonly<Record<string, readonly [light: string, dark: string]>> = {
  '--mantine-color-body':        ['#ffffff', '#18212e'],
  '--mantine-color-text':        ['#1b2430', '#e3e8ef'],
  '--mantine-color-dimmed':      ['#5c6775', '#a5b0bf'],
  '--mantine-color-placeholder': ['#667180', '#97a3b4'],
  '--mantine-color-anchor':      ['#2b62b8', '#9abbf0'],
  '--mantine-color-error':       ['#b42318', '#ffa198'],
  '--fisc-canvas':               ['#f4f6f9', '#0f1620'],
  '--fisc-tint':                 ['#f8fafc', '#1d2736'],
  '--fisc-rule':                 ['#e2e7ee', '#2d394b'],
  '--fisc-edge':                 ['#848f9e', '#6f7c8f'],
  '--fisc-hover':                ['#eef4fc', '#1f2d44'],
  '--fisc-chosen':               ['#dce7f7', '#233a5e'],
  '--fisc-good':                 ['#17663a', '#7fdba4'],
  '--fisc-good-tint':            ['#e3f5ea', '#16352a'],
  '--fisc-warning':              ['#854d0e', '#f2c669'],
  '--fisc-warning-tint':         ['#fdf1d3', '#3a2f17'],
  '--fisc-bad':                  ['#b42318', '#ffa198'],
  '--fisc-bad-tint':             ['#fde8e6', '#42222a'],
  '--fisc-info':                 ['#1c4585', '#aac6f3'],
  '--fisc-info-tint':            ['#e4edfa', '#1d3050'],
  '--fisc-quiet':                ['#4a5563', '#bcc5d1'],
  '--fisc-quiet-tint':           ['#eceff3', '#283343'],
};

function scheme(side: 0 | 1): Record<string, string> {
  return Object.fromEntries(Object.entries(palette).map(([name, pair]) => [name, pair[side]]));
}

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: scheme(0),
  dark: scheme(1),
});
