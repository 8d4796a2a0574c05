import type { ReactNode } from 'react';
import { wireCutOff } from '../credits/wire-cut-off';
import { debitRules } from '../debits/debit-rules';
import { ButtonLink } from '../display/links';
import { Loaded } from '../display/states';
import type { SettingsQuery } from '../generated/graphql';
import { achOriginator } from '../outbound/originator';
import { expectedFiles } from '../pairing/expectations';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { localityExportTimes } from './locality-exports';
import { Profile } from './profile';
import { AllReceivingAccounts, ProgramSettings } from './programs';
import { applicationOrder, approvalLimits, statute } from './rules';
import { dueDates, FederalHolidays, stateHolidays } from './calendar';
import { interest, penalties } from './rates';
import { Sections } from './sections';
import { SettingView } from './setting-view';
import { settingsQuery } from './settings-query';
import { TaxTypes } from './tax-types';

function AllSettings({ viewer, settings }: SettingsQuery): ReactNode {
  const hasLocalities = useViewer().programs.some(({ id }) => id === 'al-local');
  return (
    <Sections
      groups={{
        Agency: {
          Profile: <Profile agency={viewer.agency} />,
          'Tax Types': <TaxTypes settings={settings} />,
          'Program Settings': <ProgramSettings />,
        },
        Calendar: {
          'Due Dates': <SettingView setting={dueDates} values={settings.dueDates} />,
          Holidays: (
            <>
              <SettingView setting={stateHolidays} values={settings.stateHolidays} />
              <FederalHolidays />
            </>
          ),
          Statute: <SettingView setting={statute} values={settings.statute} />,
        },
        'Rates and Limits': {
          Penalties: <SettingView setting={penalties} values={settings.penalties} />,
          Interest: <SettingView setting={interest} values={settings.interest} />,
          'Application Order': (
            <SettingView setting={applicationOrder} values={settings.applicationOrder} />
          ),
          'Approval Limits': (
            <SettingView setting={approvalLimits} values={settings.approvalLimits} />
          ),
        },
        'Bank Accounts': {
          'ACH Originator': <SettingView setting={achOriginator} values={settings.achOriginator} />,
          'Receiving Accounts': <AllReceivingAccounts />,
        },
        Schedules: {
          'Debit Rules': <SettingView setting={debitRules} values={settings.debitRules} />,
          Wires: <SettingView setting={wireCutOff} values={settings.wireCutOff} />,
          'Expected Files': <SettingView setting={expectedFiles} values={settings.expectedFiles} />,
          'Locality Exports': hasLocalities && (
            <SettingView setting={localityExportTimes} values={settings.localityExportTimes} />
          ),
        },
      }}
    />
  );
}

export function SettingsPage(): ReactNode {
  const { may } = useViewer();
  return (
    <Page
      title="Settings"
      subtitle="All that the agency decides. A rule or a rate holds from a date, and keeps its history."
      actions={
        <>
          {may('MANAGE_ACCESS') && <ButtonLink href="/access">Users and keys</ButtonLink>}
          {may('CHANGE_SETTINGS') && <ButtonLink href="/webhooks">Webhooks</ButtonLink>}
        </>
      }
    >
      <Loaded query={useData(settingsQuery, {})}>{(answer) => <AllSettings {...answer} />}</Loaded>
    </Page>
  );
}
