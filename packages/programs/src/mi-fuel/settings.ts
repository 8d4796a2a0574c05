import { fuelSettingParts, productCodeType } from '../fuel/index.js';
import { declareSettings } from '../settings/declared.js';

export const settings = declareSettings({
  ...fuelSettingParts,
  products: {
    label: 'Product codes',
    help: 'The only codes that a filer may use. With no rows, any code is taken, and one that is not uniform gets a warning.',
    columns: { code: { label: 'Code', type: productCodeType } },
    key: ['code'],
    initial: [],
  },
});

export type MichiganSettings = ReturnType<typeof settings.parse>;
