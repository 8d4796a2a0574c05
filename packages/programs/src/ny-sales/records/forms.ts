import { copybook, filler, pic } from '@fisc/formats';
import { lazy, matching } from '../../mainframe/field-types.js';
import { figure, indicator, processCode } from '../bank-file/field-types.js';
import { recordLength } from './control.js';
import { fuelKeys, keys } from './keys.js';

const letters = matching(/^([A-Z][A-Z ]?)?$/, "the jurisdiction's first two letters");
const address = matching(/^[A-Z\d #%&/*,"@'.-]*$/, 'letters, digits and punctuation');
const locality = matching(/^R[A-Z\d]{1,5}$/, 'a code that starts with R');
const location = 'X(5) JUSTIFIED RIGHT';

// prettier-ignore
export const st100 = lazy(() => copybook('ST-100', recordLength, {
  code:               processCode('ST100'),
  ...keys,
  grossSales:         figure('Gross sales and services'),
  taxableSales:       figure('Total taxable sales and services'),
  purchases:          figure('Total purchases subject to tax'),
  pageTwoCredits:     figure('Total page 2 credits'),
  jurisdiction1:      pic('X(2)',   'First special tax jurisdiction', letters),
  location1:          pic(location, 'First special tax location'),
  taxable1:           figure('First special tax, taxable sales'),
  tax1:               figure('First special tax'),
  jurisdiction2:      pic('X(2)',   'Second special tax or credit jurisdiction', letters),
  location2:          pic(location, 'Second special tax or credit location'),
  taxable2:           figure('Second special tax, taxable sales; or credit'),
  tax2:               figure('Second special tax; or credits against tax'),
  advancePayments:    figure('Advance payments'),
  unclaimedCredit:    figure('Unclaimed vendor collection credit'),
  jurisdiction3:      pic('X(2)',   'Step 7 jurisdiction', letters),
  location3:          pic(location, 'Step 7 location'),
  penaltyAndInterest: figure('Penalty and interest'),
  totalDue:           figure('Total amount due'),
  filler:             filler(309),
}));

// prettier-ignore
export const schedule = lazy(() => copybook('Generic schedule', recordLength, {
  code:         processCode('ST102'),
  ...keys,
  sequence:     pic('9(3)',   'Sequence number'),
  formType:     pic('9(3)',   'Form type'),
  jurisdiction: pic('X(2)',   'Jurisdiction', letters),
  location:     pic(location, 'Location'),
  taxableSales: figure('Taxable sales and services'),
  purchases:    figure('Purchases subject to tax'),
  tax:          figure('Sales and use tax'),
  filler:       filler(479),
}));

// prettier-ignore
export const parking = lazy(() => copybook('ST-100.5-ATT', recordLength, {
  code:             processCode('ST15A'),
  ...keys,
  sequence:         pic('9(3)',     'Sequence number'),
  isExempt:         indicator('Exempt organization'),
  isOutside:        indicator('Outside Manhattan'),
  street:           pic('X(39)',    'Street address', address, 'free-text'),
  zip:              pic('X(9)',     'ZIP code'),
  dailyRate:        figure('Maximum daily rate'),
  capacity:         pic('9(4)',     'Licensed vehicle capacity', 'optional'),
  license1:         pic('9(10)',    'First license number', 'optional'),
  license2:         pic('9(10)',    'Second license number', 'optional'),
  license3:         pic('9(10)',    'Third license number', 'optional'),
  license4:         pic('9(10)',    'Fourth license number', 'optional'),
  license5:         pic('9(10)',    'Fifth license number', 'optional'),
  license6:         pic('9(8)',     'Sixth license number', 'optional'),
  weekday:          pic('9(8)',     'Weekday receipts, in dollars', 'optional'),
  weekend:          pic('9(8)',     'Weekend and night receipts, in dollars', 'optional'),
  monthly:          pic('9(8)',     'Monthly receipts, in dollars', 'optional'),
  monthlyResidents: pic('9(8)',     'Monthly receipts from Manhattan residents, in dollars', 'optional'),
  isIncomplete:     indicator('Incomplete schedule'),
  filler:           filler(380),
}));

// prettier-ignore
export const fuel = lazy(() => copybook('ST-100.10', 216, {
  code:           processCode('ST110'),
  ...fuelKeys,
  gallons1:       pic('9(9)', 'Taxable gallons of motor fuel, field F1', 'optional'),
  gallons2:       pic('9(9)', 'Taxable gallons of motor fuel, field F2', 'optional'),
  gallons3:       pic('9(9)', 'Taxable gallons of motor fuel, field F3', 'optional'),
  dieselGallons:  pic('9(9)', 'Taxable gallons of diesel', 'optional'),
  exemptGallons:  pic('9(9)', 'Nontaxable gallons of motor fuel', 'optional'),
  grossSales:     pic('9(9)', 'Gross sales of fuel, in dollars', 'optional'),
  motorFuelSales: pic('9(9)', 'Taxable sales and self-use of motor fuel, in dollars', 'optional'),
  dieselSales:    pic('9(9)', 'Taxable sales and self-use of diesel, in dollars', 'optional'),
  exemptDiesel:   pic('9(9)', 'Nontaxable gallons of diesel', 'optional'),
  filler:         filler(62),
}));

// prettier-ignore
export const fuelLocality = lazy(() => copybook('ST-100.10 step 3', 170, {
  code:           processCode('ST113'),
  ...fuelKeys,
  sequence:       pic('9(4)',   'Sequence number'),
  formType:       pic('9(4)',   'Form type'),
  motorFuelSales: pic('S9(10)', 'Taxable sales and self-use of motor fuel, in dollars', 'optional'),
  dieselSales:    pic('S9(10)', 'Taxable sales and self-use of diesel, in dollars', 'optional'),
  locality:       pic('X(6)',   'Locality code', locality),
  filler:         filler(63),
}));
