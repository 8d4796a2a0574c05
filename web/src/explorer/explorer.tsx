import { Box, useComputedColorScheme } from '@mantine/core';
import { GraphiQL, type GraphiQLProps } from 'graphiql';
import 'graphiql/style.css';
import type { ReactNode } from 'react';
import { signInAgain } from '../server/request';
import { mendEditors } from './editors';
import classes from './explorer.module.css';

const firstQuery = `# Ctrl+Space suggests. Ctrl+Enter runs.
{
  transmissions(first: 5) {
    totalCount
    nodes {
      fileName
      verdict
    }
  }
}
`;

const fetcher: GraphiQLProps['fetcher'] = async (operation) => {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(operation),
  });
  if (response.status === 401) signInAgain();
  return response.json() as Promise<object>;
};

/** A query may hold a TIN, so its history stays in memory and out of the browser's storage. */
const kept = new Map<string, string>();
const storage: GraphiQLProps['storage'] = {
  getItem: (name) => kept.get(name) ?? null,
  setItem: (name, value) => void kept.set(name, value),
  removeItem: (name) => void kept.delete(name),
  clear: () => kept.clear(),
  get length() {
    return kept.size;
  },
};

export function Explorer(): ReactNode {
  const scheme = useComputedColorScheme();
  return (
    <Box ref={mendEditors} className={classes.explorer} h="100%">
      <GraphiQL
        fetcher={fetcher}
        storage={storage}
        defaultQuery={firstQuery}
        forcedTheme={scheme}
        isHeadersEditorEnabled={false}
      />
    </Box>
  );
}
