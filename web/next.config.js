/** @type {import('next').NextConfig} */
export default {
  // The API serves these files, so the console needs no server of its own.
  output: 'export',
  reactStrictMode: true,
};
