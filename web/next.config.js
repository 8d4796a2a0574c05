/** @type {import('next').NextConfig} */
export default {
  // The API serves these files, so the console needs no server of its own.
  output: 'export',
  reactStrictMode: true,
  // A shared runtime is started by an inline script, which the content security policy forbids.
  experimental: { turbopackSharedRuntime: false },
};
