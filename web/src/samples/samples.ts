import type { UseQueryResult } from '@tanstack/react-query';
import { graphql } from '../generated';
import type { ProgramSamplesQuery } from '../generated/graphql';
import { fetchOk, openFile, type OpenFile } from '../inspector/inspection';
import { useData } from '../server/queries';

const query = graphql(`
  query ProgramSamples {
    programSamples {
      program
      name
      description
      isOn
      advice
      goodPath
      badPath
      accountsPath
    }
  }
`);

export function useSamples(): UseQueryResult<ProgramSamplesQuery> {
  return useData(query, {});
}

export async function fetchSample(program: string, isBad: boolean): Promise<OpenFile> {
  const path = `/downloads/samples/${encodeURIComponent(program)}${isBad ? '/bad' : ''}`;
  const response = await fetchOk(path);
  const name = /filename="?([^";]+)/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  return openFile(await response.blob(), name ?? program);
}
