export * from '@fisc/programs';
