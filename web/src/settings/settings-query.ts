import { graphql } from '../generated';

export const settingsQuery = graphql(`
  query Settings {
    viewer {
      agency {
        name
        code
        timeZone
        today
      }
    }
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
      localityExportTimes {
        ...Dated
        returnsTime
        paymentsTime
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
