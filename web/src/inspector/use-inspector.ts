import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState, type RefObject } from 'react';
import type { ViewerFile } from '../file-viewer/model';
import type { RecordsHandle } from '../file-viewer/records';
import { useViewer } from '../session/viewer';
import { inspect, type Inspection, type OpenFile, type Question } from './inspection';
import { fold, unfold, type Unfolded } from './mending';

/** A larger file's dry run takes seconds and holds its accounts meanwhile, so it waits to be asked. */
const dryRunUnasked = 2 ** 20;

export interface Inspected extends Question {
  readonly inspection: Inspection;
  readonly shown: ViewerFile;
  /** Absent for a file that is checked but not edited. */
  readonly unfolded?: Unfolded;
}

export interface Inspector {
  readonly inspected?: Inspected;
  readonly isBusy: boolean;
  readonly error: Error | null;
  /** The text has changed since it was checked. */
  readonly isStale: boolean;
  readonly editor: RefObject<RecordsHandle | null>;
  readonly onEdit: () => void;
  readonly open: (read: () => Promise<OpenFile>, program?: string) => void;
  readonly check: (changes?: Partial<Omit<Question, 'file'>>) => void;
  readonly save: () => void;
}

function shownFile({ names, shapes, shapeOfLine }: Inspection['layout'], text: string): ViewerFile {
  const records = new Set(shapes.map(([record = -1]) => names[record]?.length ?? 0));
  return {
    text,
    firstLine: 1,
    recordWidth: Math.max(0, ...records),
    labelsOf(line) {
      const [record = -1, ...rest] = shapes[shapeOfLine[line - 1] ?? -1] ?? [];
      const fields = Array.from({ length: rest.length / 3 }, (_, index) => {
        const [name = -1, column = 1, length = 0] = rest.slice(index * 3, index * 3 + 3);
        return { name: names[name] ?? '', column, length };
      });
      return { record: names[record], fields };
    },
  };
}

async function ask(question: Question): Promise<Inspected> {
  const inspection = await inspect(question);
  const { layout } = inspection;
  if (!layout.editable) return { ...question, inspection, shown: shownFile(layout, layout.text) };
  const unfolded = unfold(question.file.bytes, layout.editable);
  return { ...question, inspection, unfolded, shown: shownFile(layout, unfolded.text) };
}

function download({ name, bytes }: OpenFile): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The file lives in this page alone. Each check sends its bytes once, and the server keeps none. */
export function useInspector(): Inspector {
  const mayDryRun = useViewer().may('READ_LEDGER');
  const editor = useRef<RecordsHandle>(null);
  const [inspected, setInspected] = useState<Inspected>();
  const [isStale, setIsStale] = useState(false);
  const [isUnsaved, setIsUnsaved] = useState(false);
  const { mutate, isPending, error } = useMutation({
    mutationFn: (work: () => Promise<void>) => work(),
    gcTime: 0,
  });
  useEffect(() => {
    if (!isUnsaved) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isUnsaved]);

  function asItStands({ file, unfolded }: Inspected): OpenFile {
    const { text, edits } = editor.current?.read() ?? {};
    if (!unfolded || text === undefined || !edits || edits.empty) return file;
    return { name: file.name, bytes: fold(unfolded, text, edits) };
  }
  async function show(file: OpenFile, given: Partial<Question>): Promise<void> {
    const dryRun = mayDryRun && (given.dryRun ?? file.bytes.length <= dryRunUnasked);
    setInspected(await ask({ file, program: given.program ?? null, dryRun }));
    setIsStale(false);
  }
  const whenFree = (work: (current: Inspected) => Promise<void>): void => {
    if (inspected && !isPending) mutate(() => work(inspected));
  };
  return {
    ...{ inspected, isBusy: isPending, error, isStale, editor },
    onEdit() {
      setIsStale(true);
      setIsUnsaved(true);
    },
    open(read, program) {
      if (isPending) return;
      if (isUnsaved && !window.confirm('Your changes are not saved. Open another file?')) return;
      mutate(async () => {
        await show(await read(), { program });
        setIsUnsaved(false);
      });
    },
    check: (changes) =>
      whenFree(async (current) =>
        show(asItStands(current), { program: current.program, ...changes }),
      ),
    save: () =>
      whenFree(async (current) => {
        download(asItStands(current));
        setIsUnsaved(false);
      }),
  };
}
