import type { ReactNode } from 'react';
import { callAuth } from './sign-in';
import { SmallForm } from './small-form';

export function PasswordForm({ onDone }: { onDone: () => unknown }): ReactNode {
  return (
    <SmallForm
      fields={{
        password: ['Current password', 'current-password'],
        newPassword: ['New password', 'new-password', 'At least 8 characters. A phrase is best.'],
        again: ['New password, again', 'new-password'],
      }}
      button="Change password"
      onSubmit={async ({ again, ...passwords }) => {
        if (again !== passwords.newPassword) throw new Error('The two new passwords differ.');
        await callAuth('password', passwords);
        await onDone();
      }}
    />
  );
}
