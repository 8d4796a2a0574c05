import { mantineHtmlProps } from '@mantine/core';
import { Head, Html, Main, NextScript } from 'next/document';
import type { ReactNode } from 'react';

export function Document(): ReactNode {
  return (
    <Html lang="en-US" {...mantineHtmlProps}>
      <Head>
        <link rel="icon" href="/icon.svg" />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
