import { Button, FileButton, Loader, Select, Stack, Text } from '@mantine/core';
import { useEffect, useEffectEvent, useRef, type DragEvent, type ReactNode } from 'react';
import { showCount, showSize } from '../display/counts';
import { Notice, Status } from '../display/status';
import { useUrlState } from '../lists/url-state';
import { fetchSample, useSamples } from '../samples/samples';
import { Page } from '../shell/page';
import { totalOf } from '../transmissions/totals';
import { verdicts } from '../transmissions/words';
import { openFile } from './inspection';
import { showForm } from './mending';
import { Opener } from './opener';
import { Acknowledgments, DryRunPanel } from './outcome';
import { useInspector, type Inspected, type Inspector } from './use-inspector';
import { Workbench } from './workbench';

function ProgramChoice({
  inspected,
  inspector,
}: {
  inspected: Inspected;
  inspector: Inspector;
}): ReactNode {
  const all = useSamples().data?.programSamples ?? [];
  const group = (
    name: string,
    on: boolean,
  ): { group: string; items: { value: string; label: string }[] } => ({
    group: name,
    items: all
      .filter(({ isOn }) => isOn === on)
      .map(({ program, name: label }) => ({ value: program, label })),
  });
  const recognized = inspected.inspection.program?.name;
  return (
    <Select
      aria-label="Program"
      placeholder={recognized ? `Recognized: ${recognized}` : 'Choose its program'}
      size="xs"
      w={330}
      searchable
      clearable
      clearButtonProps={{ 'aria-label': 'Recognize the program', 'aria-hidden': false }}
      nothingFoundMessage="There is no such program."
      data={[group('Turned on', true), group('Not turned on', false)]}
      value={inspected.program}
      onChange={(program) => inspector.check({ program })}
    />
  );
}

function factsOf({ file, inspection, unfolded }: Inspected): string {
  const totals = Object.entries(inspection.totals).map(([name, value]) =>
    totalOf({ name, value: `${value}` }).join(': '),
  );
  const lines = showCount(inspection.layout.shapeOfLine.length, 'line');
  const form = unfolded ? [showForm(unfolded)] : [];
  return [showSize(file.bytes.length), lines, ...form, ...totals].join(' · ');
}

function Standing({ inspected, isBusy, isStale }: Inspector): ReactNode {
  return (
    <span role="status">
      {isBusy ? (
        <Loader size="xs" role="img" aria-label="Checking" display="flex" />
      ) : isStale ? (
        <Status label="Edited Since Its Check" tone="info" />
      ) : (
        inspected && <Status {...verdicts[inspected.inspection.verdict]} />
      )}
    </span>
  );
}

export function InspectorPage(): ReactNode {
  const inspector = useInspector();
  const { inspected, isBusy, error, open, check } = inspector;
  const [{ sample, kind }] = useUrlState();
  const resetChoice = useRef<() => void>(null);
  const openSample = useEffectEvent((program: string, isBad: boolean) =>
    open(() => fetchSample(program, isBad), program),
  );
  useEffect(() => {
    if (sample) openSample(sample, kind === 'bad');
  }, [sample, kind]);

  function openFiles([file, another]: File[]): void {
    // So that choosing the same file again, once it is mended elsewhere, reads it again.
    resetChoice.current?.();
    open(async () => {
      if (!file || another) throw new Error('Inspect one file at a time.');
      return openFile(file, file.name);
    });
  }
  const onDrag = (event: DragEvent): void => {
    if (!inspected || !event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') openFiles([...event.dataTransfer.files]);
  };
  const actions = inspected && (
    <>
      <ProgramChoice inspected={inspected} inspector={inspector} />
      <FileButton
        resetRef={resetChoice}
        inputProps={{ 'aria-label': 'File' }}
        onChange={(file) => file && openFiles([file])}
      >
        {(props) => (
          <Button variant="default" h={30} {...props}>
            Open another file
          </Button>
        )}
      </FileButton>
    </>
  );
  return (
    <div onDragOver={onDrag} onDrop={onDrag}>
      <Page
        title="Inspector"
        status={<Standing {...inspector} />}
        subtitle={
          inspected
            ? `${inspected.file.name} · ${inspected.inspection.program?.name ?? 'No program recognizes it'}`
            : 'See what is in a file, what is wrong with it and what it would post. Nothing is stored.'
        }
        actions={actions}
      >
        {error && <Notice tone="bad">{error.message}</Notice>}
        {inspected ? (
          <Stack aria-busy={isBusy}>
            <Text c="dimmed" mt={-14}>
              {factsOf(inspected)}
            </Text>
            <Workbench inspected={inspected} inspector={inspector} />
            <DryRunPanel
              inspection={inspected.inspection}
              isBusy={isBusy}
              onRun={() => check({ dryRun: true })}
            />
            <Acknowledgments inspection={inspected.inspection} />
          </Stack>
        ) : (
          <Opener isBusy={isBusy} onFiles={openFiles} />
        )}
      </Page>
    </div>
  );
}
