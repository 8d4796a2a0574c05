export * from '@fisc/formats';
