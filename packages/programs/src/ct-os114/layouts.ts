import { byTypeCode, constant, copybook, dateAs, digits, filler, integer } from '@fisc/formats';
import { pic, recordFile, type Pic } from '@fisc/formats';
import { coded, matching } from '../mainframe/field-types.js';

const recordLength = 4999;

const [ccyymmdd, slashed] = [dateAs('CCYYMMDD'), dateAs('MM/DD/CCYY')];
const [source, bus] = [coded('TEL', 'WEB', 'ELF', 'INH'), { ...coded('BUS'), preset: 'BUS   ' }];
const batchNumber = matching(/^[!-~]+$/, 'the batch ID, with no blank in it');
const id = matching(/^[A-Z\d][A-Z\d-]*$/, 'up to 10 letters or digits');
const figure = (name: string): Pic<bigint> => pic('-9(10).99', name, 'optional');

// prettier-ignore
export const batchHeader = copybook('Batch header', recordLength, {
  type:        pic('X',         'Record indicator', constant('B')),
  batchNumber: pic('X(12)',     'Batch number',     batchNumber),
  count:       pic('9(3)',      'Batch count',      integer),
  filler1:     filler(26),
  source:      pic('X(4)',      'Source',           source),
  filler2:     filler(19),
  amount:      pic('+9(11).99', 'Batch amount'),
  filler3:     filler(20),
  keyedOn:     pic('X(8)',      'Date keyed',       ccyymmdd),
  batchType:   pic('X(3)',      'Batch type',       coded('RFD', 'ZTD'), 'optional'),
  taxType:     pic('X(6)',      'Tax type',         bus),
  filler4:     filler(4882),
});

// prettier-ignore
export const os114 = copybook('Return', recordLength, {
  type:         pic('X',         'Record indicator',     constant('R')),
  batchNumber:  pic('X(12)',     'Batch number'),
  filler1:      filler(3),
  periodEnd:    pic('9(8)',      'Period end date',      ccyymmdd),
  form:         pic('X(10)',     'Form type',            constant('OS-114')),
  filler2:      filler(8),
  source:       pic('X(4)',      'Source',               source),
  taxType:      pic('X(6)',      'Tax type',             bus),
  batchAgain:   pic('X(10)',     'Batch number, repeated'),
  sequence:     pic('9(3)',      'Batch sequence number', integer),
  filler3:      filler(35),
  periodBegin:  pic('X(10)',     'Period begin date',    slashed),
  periodAgain:  pic('X(10)',     'Period end date, repeated', slashed),
  taxTypeCode:  pic('X(6)',      'Tax type code',        bus),
  receivedOn:   pic('X(10)',     'Date received',        slashed),
  pln:          pic('X(13)',     'PLN',                  matching(/^[A-Z\d-]+$/, 'up to 13 letters or digits'), 'optional'),
  method:       pic('X(3)',      'Filing method',        coded('ELF', 'PAP')),
  subMethod:    pic('X(5)',      'Filing sub method',    coded('WEB', 'TELE', 'FSPRE', 'FSONL'), 'optional'),
  sourceCode:   pic('X(3)',      'Source code',          source),
  idType:       pic('X(4)',      'ID type 1',            constant('TID')),
  id:           pic('X(10)',     'ID 1',                 id, 'sensitive'),
  secondIdType: pic('X(4)',      'ID type 2',            constant('FID')),
  secondId:     pic('X(10)',     'ID 2',                 'sensitive'),
  name:         pic('X(70)',     'Name',                 'free-text'),
  location:     pic('X(3)',      'Location number',      digits, 'optional'),
  lastName:     pic('X(30)',     'Last name',            'free-text'),
  firstName:    pic('X(30)',     'First name',           'free-text'),
  initial:      pic('X',         'Middle initial'),
  secondLocation: pic('9(3)',    'Location number of ID 2', constant('000')),
  street:       pic('X(30)',     'Street address',       'free-text'),
  street2:      pic('X(30)',     'Street address 2',     'free-text'),
  street3:      pic('X(30)',     'Street address 3',     'free-text'),
  city:         pic('X(20)',     'City',                 'free-text'),
  state:        pic('X(2)',      'State'),
  zip:          pic('X(9)',      'ZIP code'),
  filler4:      filler(6),
  phone:        pic('X(15)',     'Phone number'),
  contact:      pic('X(40)',     'Contact name',         'free-text'),
  remitted:     pic('+9(10).99', 'Remit amount',         'optional'),
  goods:        figure('Gross receipts from goods'),
  leases:       figure('Gross receipts from leases and rentals'),
  services:     figure('Gross receipts from labor and services'),
  filler5:      filler(42),
  total:        figure('Total of lines 1 to 6'),
  deductions:   figure('Total deductions'),
  taxable:      figure('Balance subject to tax'),
  tax:          figure('Gross amount of tax due'),
  paidBefore:   figure('Tax paid on prior return'),
  netDue:       figure('Net amount due'),
  interest:     figure('Interest'),
  penalty:      figure('Penalty'),
  balanceDue:   figure('Balance due'),
  filler6:      filler(4268),
});

export const { fields } = os114;

// prettier-ignore
export const formLines = [
  ['1', fields.goods], ['2', fields.leases], ['3', fields.services], ['7', fields.total],
  ['8', fields.deductions], ['9', fields.taxable], ['10', fields.tax], ['11', fields.paidBefore],
  ['12', fields.netDue], ['13A', fields.interest], ['13B', fields.penalty], ['13', fields.balanceDue],
] as const;

const layouts = [batchHeader, os114];

export const os114File = recordFile({ layouts, picker: byTypeCode('type', layouts) });
