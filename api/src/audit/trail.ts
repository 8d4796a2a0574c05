import type { ApolloServerPlugin } from '@apollo/server';
import type { Logger } from '@fisc/exchange';
import type { GraphQLField, GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { permissionOf } from '../access/guarded.js';
import { isRefused } from '../actions/refusal.js';
import type { Context } from '../graphql/context.js';
import type { AnyRow } from '../graphql/models.js';
import { reportFault } from '../http/faults.js';
import type { AuditLog } from './audit-log.js';
import { Subjects } from './subjects.js';

type Field = GraphQLField<unknown, unknown>;

/** Each field that shows a file's contents takes `reveal`. */
function showsFile({ args }: Field): boolean {
  return args.some(({ name }) => name === 'reveal');
}

/** An action is logged by the database, and each takes an idempotency key. */
function isBareChange({ args }: Field, type: GraphQLObjectType): boolean {
  return type.name === 'Mutation' && !args.some(({ name }) => name === 'idempotencyKey');
}

/** What one request has shown and done. */
class Trail {
  readonly VIEW = new Subjects();
  readonly REVEAL = new Subjects();
  readonly CHANGE = new Subjects();

  note(
    row: AnyRow,
    args: AnyRow,
    { parentType, fieldName }: GraphQLResolveInfo,
    answer: unknown,
  ): void {
    const field = parentType.getFields()[fieldName];
    if (!field || answer == null) return;
    const type = parentType.name;
    const path = `${type}.${fieldName}`;
    if (isBareChange(field, parentType)) {
      if (typeof answer === 'object' && isRefused(answer)) return;
      this.CHANGE.topics.add(fieldName);
    } else if (showsFile(field)) {
      const subjects = args.reveal ? this.REVEAL : this.VIEW;
      subjects.topics.add(path);
      subjects.addFile(type, row);
    } else if (permissionOf(field) === 'REVEAL') {
      this.REVEAL.topics.add(path);
      this.REVEAL.addRow(type, row);
    } else if (this.VIEW.addRow(type, row)) {
      this.VIEW.topics.add(type);
    }
  }
}

/** The one place where GraphQL is audited. Every field passes it, and the answer waits for it. */
export function auditTrail(log: AuditLog, logger: Logger): ApolloServerPlugin<Context> {
  return {
    async requestDidStart() {
      const trail = new Trail();
      return {
        executionDidStart: async () => ({
          willResolveField:
            ({ source, args, info }) =>
            (error, answer) => {
              if (!error) trail.note((source as AnyRow | undefined) ?? {}, args, info, answer);
            },
        }),
        async willSendResponse({ contextValue: { user }, operation, response }) {
          try {
            await log.record(user, { ...trail });
          } catch (error) {
            const message = reportFault(error, logger);
            // A change has been made, and its author must hear so.
            if (operation?.operation === 'mutation' && trail.REVEAL.topics.size === 0) return;
            const errors = [{ message, extensions: { code: 'INTERNAL_SERVER_ERROR' } }];
            response.body = { kind: 'single', singleResult: { data: null, errors } };
          }
        },
      };
    },
  };
}
