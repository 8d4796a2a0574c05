import { mantineHtmlProps } from '@mantine/core';
import { Head, Html, Main, NextScript } from 'next/document';
import type { ReactNode } from 'react';

export function Document(): ReactNode {
  return (
    <Html lang="en-US" {...mantineHtmlProps}>
      <Head>
        <link rel="icon" href="/icon.svg" />
        <script src="/color-scheme.js" />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
