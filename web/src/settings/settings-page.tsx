import type { ReactNode } from 'react';
import { wireCutOff } from '../credits/wire-cut-off';
import { debitRules } from '../debits/debit-rules';
import { Loaded } from '../display/states';
import { Views } from '../display/views';
import { graphql } from '../generated';
import { achOriginator } from '../outbound/originator';
import { expectedFiles } from '../pairing/expectations';
import { useData } from '../server/queries';
import { Page } from '../shell/page';
import { applicationOrder, approvalLimits, statute } from './rules';
import { dueDates, FederalHolidays, stateHolidays } from './calendar';
import { interest, penalties } from './rates';
import { SettingView } from './setting-view';

const query = graphql(`
  query Settings {
    settings {
      dueDates {
        ...Dated
        monthly {
          monthsAfter
          day
        }
        quarterly {
          monthsAfter
          day
        }
        annual {
          monthsAfter
          day
        }
      }
      penalties {
        ...Dated
        rules {
          method
          failure
          percent
          capPercent
          amount
          cap
        }
      }
      interest {
        ...Dated
        method
        annualPercent
      }
      statute {
        ...Dated
        years
      }
      stateHolidays {
        ...Dated
        days {
          date
          name
        }
      }
      applicationOrder {
        ...Dated
        order
      }
      approvalLimits {
        ...Dated
        refund
        waiver
      }
      achOriginator {
        ...Dated
        bankName
        bankRoutingNumber
        companyName
        companyId
        maskedOffsetAccount
      }
      wireCutOff {
        ...Dated
        time
        zone
      }
      expectedFiles {
        ...Dated
        files {
          program
          days
          weekdays
          daysOfMonth
          dueBy
        }
      }
      debitRules {
        ...Dated
        cutOffTime
        cutOffZone
        daysAheadForBusinesses
        daysAheadForIndividuals
        prenoteWait
      }
    }
  }

  fragment Dated on DatedSetting {
    effectiveFrom
    inEffect
    taxType {
      slug
      name
    }
    action {
      author
      reason
      performedAt
    }
  }
`);

export function SettingsPage(): ReactNode {
  return (
    <Page
      title="Settings"
      subtitle="Each holds from a date. A change adds to its history, and rewrites nothing."
    >
      <Loaded query={useData(query, {})}>
        {({ settings }) => (
          <Views
            views={{
              'Due Dates': <SettingView setting={dueDates} values={settings.dueDates} />,
              Penalties: <SettingView setting={penalties} values={settings.penalties} />,
              Interest: <SettingView setting={interest} values={settings.interest} />,
              Statute: <SettingView setting={statute} values={settings.statute} />,
              Holidays: (
                <>
                  <SettingView setting={stateHolidays} values={settings.stateHolidays} />
                  <FederalHolidays />
                </>
              ),
              'Application Order': (
                <SettingView setting={applicationOrder} values={settings.applicationOrder} />
              ),
              'Approval Limits': (
                <SettingView setting={approvalLimits} values={settings.approvalLimits} />
              ),
              'ACH Originator': (
                <SettingView setting={achOriginator} values={settings.achOriginator} />
              ),
              'Debit Rules': <SettingView setting={debitRules} values={settings.debitRules} />,
              Wires: <SettingView setting={wireCutOff} values={settings.wireCutOff} />,
              'Expected Files': (
                <SettingView setting={expectedFiles} values={settings.expectedFiles} />
              ),
            }}
          />
        )}
      </Loaded>
    </Page>
  );
}
