import type { Checks, useActionForm } from '../actions/form';

/** Marks each field that is missing or cannot be read, and tells whether there was none. */
export function passesChecks(
  form: ReturnType<typeof useActionForm>,
  checks: Checks,
  except: readonly string[] = [],
): boolean {
  const faults = [...checks].flatMap(([path, check]) => {
    const fault = except.includes(path) ? null : check();
    return fault ? [[path, fault] as const] : [];
  });
  form.setErrors(Object.fromEntries(faults));
  return faults.length === 0;
}
