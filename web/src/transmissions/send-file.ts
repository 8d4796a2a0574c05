import { signInAgain, unreachable } from '../server/request';

export interface Upload {
  file: File;
  /** Empty where Fisc is to recognize it. */
  program: string;
  /** Empty where the program does not ask whose file it is. */
  filer: string;
  isTest: boolean;
  onProgress: (percent: number) => void;
}

/** Gives the id that the file is kept under. It uses XMLHttpRequest, since `fetch` reports no progress. */
export function postFile(
  path: string,
  file: File,
  parameters: Readonly<Record<string, string>> = {},
  onProgress?: Upload['onProgress'],
): Promise<string> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `${path}?${new URLSearchParams({ fileName: file.name, ...parameters })}`);
    request.setRequestHeader('content-type', 'application/octet-stream');
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) =>
      onProgress?.(total ? (100 * loaded) / total : 100);
    request.onerror = () => reject(new Error(unreachable));
    request.onload = () => {
      const { id, message } = (request.response ?? {}) as { id?: string; message?: string };
      if (request.status === 401) signInAgain();
      if (id) resolve(id);
      else reject(new Error(message ?? unreachable));
    };
    request.send(file);
  });
}

/** Gives the new transmission's id. */
export function sendFile({ file, program, filer, isTest, onProgress }: Upload): Promise<string> {
  const parameters = {
    ...(program && { program }),
    ...(filer && { filer }),
    ...(isTest && { test: 'true' }),
  };
  return postFile('/uploads', file, parameters, onProgress);
}
