import { declareSettings } from '../settings/declared.js';
import { codeLike } from '../settings/value-types.js';
import { bankName } from './bank-file/shared.js';

export const settings = declareSettings({
  bankName,
  counties: {
    label: 'Counties',
    help: 'The first four characters of each county. While the list is empty, any passes.',
    columns: { code: { label: 'Code', type: codeLike(/^[A-Z][A-Z .]{0,3}$/, 'up to 4 letters') } },
    key: ['code'],
    initial: [],
  },
  countries: {
    label: 'Countries',
    help: 'The codes of countries in addresses. While the list is empty, any passes.',
    columns: { code: { label: 'Code', type: codeLike(/^[A-Z\d]{2}$/, '2 letters or digits') } },
    key: ['code'],
    initial: [],
  },
});

export type EstateSettings = ReturnType<typeof settings.parse>;
