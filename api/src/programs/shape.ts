import type { FieldMap, InputFieldMap, InputObjectRef, ObjectRef } from '@pothos/core';
import { builder, type Types } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';

type Leaf = 'String' | 'Int' | 'Boolean' | { readonly kind: 'Enum' };

/** A type and its input, which have the same fields, so that what is read can be sent back. */
export interface Shape<Input = object> {
  readonly output: ObjectRef<Types, object>;
  readonly input: InputObjectRef<Types, Input>;
}

interface Part<Value> {
  readonly type: Leaf | Shape<unknown> | [Leaf | Shape<unknown>];
  readonly description: string;
  readonly optional?: true;
  /** Where the value is not shown as it is kept. */
  readonly show?: (value: Value, context: Context) => unknown;
}

function sideOf({ type }: Part<never>, side: keyof Shape): never {
  const pick = (each: Leaf | Shape<unknown>): unknown =>
    typeof each === 'object' && 'output' in each ? each[side] : each;
  // The compiler cannot follow types that are chosen as the schema is built.
  return (Array.isArray(type) ? type.map(pick) : pick(type)) as never;
}

export function defineShape<Value, Input = object>(
  name: string,
  description: string,
  parts: Record<string, Part<Value>>,
): Shape<Input> {
  const mapParts = <Field>(
    make: (part: Part<Value>, field: string) => Field,
  ): Record<string, Field> =>
    Object.fromEntries(Object.entries(parts).map(([field, part]) => [field, make(part, field)]));
  const output = builder.objectRef<object>(name).implement({
    description,
    fields: (t): FieldMap =>
      mapParts((part, field) =>
        t.field({
          type: sideOf(part, 'output'),
          description: part.description,
          // An optional list is given as an empty one.
          nullable: part.optional === true && !Array.isArray(part.type),
          resolve(value, _, context) {
            const shown = part.show
              ? part.show(value as Value, context)
              : value[field as keyof object];
            return (shown ?? (Array.isArray(part.type) ? [] : null)) as never;
          },
        }),
      ),
  });
  const input = builder.inputType(`${name}Input`, {
    description,
    fields: (t): InputFieldMap =>
      mapParts((part) =>
        t.field({
          type: sideOf(part, 'input'),
          description: part.description,
          required: !part.optional,
        }),
      ),
  });
  return { output, input: input as unknown as Shape<Input>['input'] };
}

/** An enum of a program's own words: `taxpayer-id` is `TAXPAYER_ID`. */
export function defineWords<Word extends string>(
  name: string,
  description: string,
  words: Record<Word, string>,
): PothosSchemaTypes.EnumRef<Types, Word> {
  const values = Object.entries<string>(words).map(
    ([value, meaning]) =>
      [value.toUpperCase().replaceAll('-', '_'), { value, description: meaning }] as const,
  );
  return builder.enumType(name, {
    description,
    values: Object.fromEntries(values),
  }) as PothosSchemaTypes.EnumRef<Types, Word>;
}
