import { Paper } from '@mantine/core';
import Router from 'next/router';
import { useState, type ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ActionDialog } from '../actions/action-dialog';
import { Notice } from '../display/status';
import * as api from '../generated/graphql';
import { useUrlState } from '../lists/url-state';
import { useViewer } from '../session/viewer';
import { settingChange } from '../settings/change';
import { Page } from '../shell/page';
import { ConventionFields } from './convention-fields';
import classes from './programs.module.css';
import type { DatedSetup } from './setup';
import { codeDraft } from './table-fields';
import { Trial } from './trial';
import { WithSetup } from './with-setup';

/** A copy is for another state, so it takes neither the name nor the bank numbers of its source. */
function copyOf(source: api.ConventionFragment): object {
  const bankAccounts = source.bankAccounts.map(({ name }) => ({ name }));
  return { id: null, name: null, description: null, bankAccounts };
}

function saving({ day }: DatedSetup, source: api.ConventionFragment, isNew: boolean): Action {
  const label = isNew ? 'Define convention' : 'Change convention';
  const { fields, ...presentation } = settingChange(
    label,
    undefined,
    <ConventionFields isNew={isNew} />,
  );
  const taxTypeCodes = source.taxTypeCodes.map(codeDraft);
  return action(isNew ? api.DefineConventionDocument : api.ChangeConventionDocument, {
    ...presentation,
    fields: (
      <div className={classes.editor}>
        <div className={classes.fields}>{fields}</div>
        <Trial />
      </div>
    ),
    initial: (today) => ({
      effectiveFrom: isNew ? today : day,
      convention: { ...source, taxTypeCodes, ...(isNew && copyOf(source)) },
    }),
  });
}

function Editor({
  setup,
  source,
  isNew,
}: {
  setup: DatedSetup;
  source: api.ConventionFragment;
  isNew: boolean;
}): ReactNode {
  const [save] = useState(() => saving(setup, source, isNew));
  return (
    <Paper withBorder>
      <ActionDialog
        action={save}
        onClose={() => void Router.push(isNew ? '/programs' : `/programs/${setup.id}`)}
      />
    </Paper>
  );
}

/** `?edit=` names one of the agency's own conventions, and `?copy=` any TXP program. */
export function ConventionPage(): ReactNode {
  const [{ edit, copy }] = useUrlState();
  const mayChange = useViewer().may('CHANGE_SETTINGS');
  return (
    <WithSetup id={edit ?? copy ?? ''} fresh>
      {(setup) => (
        <Page
          title={edit ? `Edit ${setup.name}` : 'New TXP Convention'}
          subtitle={
            edit
              ? 'Files that have been received stay as they were read.'
              : `It starts as a copy of ${setup.name}.`
          }
          trail={[{ label: 'Programs', href: '/programs' }]}
        >
          {mayChange && setup.convention && (!edit || setup.origin === 'OWN') ? (
            <Editor key={`${edit} ${copy}`} setup={setup} source={setup.convention} isNew={!edit} />
          ) : (
            <Notice tone="info">
              An admin may copy any TXP program, and edit those that the agency defined.
            </Notice>
          )}
        </Page>
      )}
    </WithSetup>
  );
}
