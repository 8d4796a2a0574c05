import { perform, type Command } from '@fisc/ledger';
import type { InputFieldMap, InputShapeFromFields } from '@pothos/core';
import type { z } from 'zod';
import type { Permission } from '../access/permissions.js';
import { builder, type Types } from '../graphql/builder.js';
import { upperFirst } from '../graphql/models.js';
import { asResult } from './refusal.js';
import { ActionResult } from './result.js';

export type InputFields<Fields> = (
  t: PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>,
) => Fields;

interface Described<Fields> {
  readonly description: string;
  readonly permission: Permission;
  readonly input: InputFields<Fields>;
}

interface MutationDefinition<
  Schema extends z.ZodType,
  Fields extends InputFieldMap,
> extends Described<Fields> {
  readonly command: Command<Schema>;
  readonly toCommand: (input: InputShapeFromFields<Fields>) => z.input<Schema>;
}

/** A mutation that performs a ledger command, with a reason, an idempotency key and a preview. */
export function defineMutation<Schema extends z.ZodType, Fields extends InputFieldMap>(
  name: string,
  { description, permission, input, command, toCommand }: MutationDefinition<Schema, Fields>,
): void {
  const type = builder.inputType(`${upperFirst(name)}Input`, {
    description: `The input of \`${name}\`.`,
    fields: input as InputFields<InputFieldMap>,
  });
  builder.mutationField(name, (t) =>
    t.field({
      type: ActionResult,
      description,
      authScopes: { permission },
      args: {
        input: t.arg({ type, required: true, description: 'What to do.' }),
        reason: t.arg.string({
          required: true,
          description: "Why. It is kept with the author's name.",
        }),
        idempotencyKey: t.arg.string({
          required: true,
          description:
            'A value of your own, new for each action. A retry with the same one changes nothing, and gets the first answer.',
        }),
        preview: t.arg.boolean({
          required: true,
          defaultValue: false,
          description: 'Tells what would happen, and keeps nothing. It does not use up the key.',
        }),
      },
      async resolve(_, { input, ...request }, { ledger, user, rows }) {
        const given = toCommand(input as InputShapeFromFields<Fields>);
        const result = await perform(ledger, command, given, { ...request, author: user });
        rows.forget();
        return asResult(result);
      },
    }),
  );
}

/** Fails to compile unless the fields make an input that the command takes. */
type Fitting<Fields extends InputFieldMap, Input> =
  InputShapeFromFields<Fields> extends Input ? unknown : { mustFit: Input };

/** The usual case: the mutation has the command's own name and input. */
export function defineCommand<Schema extends z.ZodType, Fields extends InputFieldMap>(
  command: Command<Schema>,
  definition: Described<Fields & NoInfer<Fitting<Fields, z.input<Schema>>>>,
): void {
  defineMutation<Schema, Fields>(command.kind, {
    ...definition,
    command,
    toCommand: (input) => input as z.input<Schema>,
  });
}
