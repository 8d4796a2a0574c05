/** The command was called wrongly. Its message is shown alone, and the exit status is 2. */
export class UsageError extends Error {}
