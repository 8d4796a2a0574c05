import { Button, Center, Code, CopyButton, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { QRCodeSVG } from 'qrcode.react';
import { useState, type ReactNode } from 'react';
import { callAuth } from './sign-in';
import { SmallForm } from './small-form';

interface Started {
  secret: string;
  uri: string;
}

interface Confirmed {
  recoveryCodes: string[];
}

function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  return (
    <Stack gap="sm">
      <Text>
        Keep these recovery codes somewhere safe. If you lose your phone, each stands in for the app
        once. They are not shown again.
      </Text>
      <SimpleGrid cols={2} spacing={6}>
        {codes.map((code) => (
          <Code key={code} ta="center" fz="sm">
            {code}
          </Code>
        ))}
      </SimpleGrid>
      <Group grow>
        <CopyButton value={codes.join('\n')}>
          {({ copied, copy }) => (
            <Button variant="default" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
        <Button onClick={onDone}>I have kept them</Button>
      </Group>
    </Stack>
  );
}

/** Three steps: the password, a QR code to scan and answer, and the recovery codes. */
export function SecondFactorSetup({ onDone }: { onDone: () => void }): ReactNode {
  const [started, setStarted] = useState<Started>();
  const [confirmed, setConfirmed] = useState<Confirmed>();
  if (confirmed) return <RecoveryCodes codes={confirmed.recoveryCodes} onDone={onDone} />;
  if (!started) {
    return (
      <SmallForm
        fields={{ password: ['Your password', 'current-password'] }}
        button="Set up an app"
        onSubmit={(given) => callAuth<Started>('second-factor/start', given).then(setStarted)}
      />
    );
  }
  return (
    <Stack gap="sm">
      <Text>Scan this with your authenticator app, or type the key below into it.</Text>
      <Center>
        <QRCodeSVG value={started.uri} size={200} marginSize={4} title="QR code" />
      </Center>
      <Code ta="center">{started.secret.replace(/.{4}(?!$)/g, '$& ')}</Code>
      <SmallForm
        fields={{ code: ['Code from the app', 'one-time-code'] }}
        button="Confirm"
        onSubmit={(given) => callAuth<Confirmed>('second-factor/confirm', given).then(setConfirmed)}
      />
    </Stack>
  );
}
