import { GraphQLError } from 'graphql';

type Code = 'BAD_USER_INPUT' | 'FORBIDDEN';

/** An error whose words are meant for the caller. Those of any other error are withheld. */
export function clientError(code: Code, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}
