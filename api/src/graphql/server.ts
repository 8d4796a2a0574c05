import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import * as disabled from '@apollo/server/plugin/disabled';
import { ApolloArmor } from '@escape.tech/graphql-armor';
import { OutsideMou } from '@fisc/db';
import type { Logger } from '@fisc/exchange';
import { Refusal } from '@fisc/ledger';
import { GraphQLError, type GraphQLFormattedError, type ValidationRule } from 'graphql';
import { withoutFilingCodes } from '../accounts/without-filing-codes.js';
import type { AuditLog } from '../audit/audit-log.js';
import { auditTrail } from '../audit/trail.js';
import { withoutPins } from '../debits/without-pins.js';
import { reportFault } from '../http/faults.js';
import { schema } from '../schema.js';
import type { Context } from './context.js';

/** What a query's text alone can show to be absurd. `Budget` bounds the work of the rest. */
function limits(): ValidationRule[] {
  return new ApolloArmor({
    // Four nested lists, written with `edges` and `node`, are 17 deep.
    maxDepth: { n: 20, flattenFragments: true },
    // The cost is the product of the page sizes, times the fields: four pages of 100 pass.
    costLimit: { maxCost: 1e10, depthCostFactor: 1, flattenFragments: true },
    maxAliases: { n: 100 },
  }).protect().validationRules;
}

/** Past its budget, a query gets one error in place of a torn answer. A change keeps its receipt. */
const wholeAnswersOnly: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    async willSendResponse({ contextValue: { budget }, operation, response: { body } }) {
      if (!budget.overrun || body.kind !== 'single') return;
      const data = operation?.operation === 'mutation' ? body.singleResult.data : null;
      body.singleResult = { data, errors: [budget.overrun.toJSON()] };
    },
  }),
};

type FormatError = (formatted: GraphQLFormattedError, thrown: unknown) => GraphQLFormattedError;

function withholdFaults(logger: Logger): FormatError {
  return (formatted, thrown) => {
    const error = unwrapResolverError(thrown);
    if (error instanceof GraphQLError)
      return { ...formatted, message: withoutFilingCodes(withoutPins(formatted.message)) };
    if (error instanceof Refusal) return { ...formatted, extensions: { code: error.code } };
    if (error instanceof OutsideMou) return { ...formatted, extensions: { code: 'FORBIDDEN' } };
    const message = reportFault(error, logger);
    return { message, path: formatted.path, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
  };
}

export async function startGraphql(logger: Logger, log: AuditLog): Promise<ApolloServer<Context>> {
  const server = new ApolloServer<Context>({
    schema,
    validationRules: limits(),
    parseOptions: { maxTokens: 3000 },
    includeStacktraceInErrorResponses: false,
    introspection: true,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    formatError: withholdFaults(logger),
    plugins: [
      wholeAnswersOnly,
      auditTrail(log, logger),
      // These would load scripts from Apollo's servers, or send them reports.
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginCacheControlDisabled(),
    ],
  });
  await server.start();
  return server;
}
