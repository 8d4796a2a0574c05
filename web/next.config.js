/** @type {import('next').NextConfig} */
export default {
  // The API serves these files, so the console needs no server of its own.
  output: 'export',
  reactStrictMode: true,
  // The build runs tsc itself, which is many times quicker than the compiler that Next would load.
  typescript: { ignoreBuildErrors: true },
  // A shared runtime is started by an inline script, which the content security policy forbids.
  experimental: { turbopackSharedRuntime: false },
};
