import { Option } from 'commander';

/** The flags of `fisc serve` that say how partners reach it. */
export function channelOptions(): Option[] {
  return [
    new Option('--tls-cert <file>', 'serve HTTPS with this PEM chain').env('FISC_TLS_CERT'),
    new Option('--tls-key <file>', "the certificate's private key").env('FISC_TLS_KEY'),
    new Option(
      '--trust-proxy <addresses>',
      'the addresses or subnets, with commas, whose X-Forwarded-For is believed',
    ).env('FISC_TRUST_PROXY'),
    new Option('--sftp-port <n>', 'serve SFTP on this port').env('FISC_SFTP_PORT'),
    new Option('--sftp-host <address>', 'the address for SFTP (default: --host)').env(
      'FISC_SFTP_HOST',
    ),
  ];
}
