import type { Transaction } from '../worksheet/worksheet.js';
import { addressValidation } from './address-validation.js';
import { appointmentReservation } from './appointment-reservation.js';
import { cancellation } from './cancellation.js';
import { connectingFacility } from './connecting-facility.js';
import { customerServiceRecord } from './customer-service-record.js';
import { designLayoutRecord } from './design-layout-record.js';
import { facilityAvailability } from './facility-availability.js';
import { listingsReconciliation } from './listings-reconciliation.js';
import { loopQualification } from './loop-qualification.js';
import { meetPoint } from './meet-point.js';
import { numberAssignment } from './number-assignment.js';
import { rawLoop } from './raw-loop.js';
import { serviceAvailability } from './service-availability.js';

/** In the guide's order. */
export const transactions: readonly Transaction[] = [
  addressValidation,
  appointmentReservation,
  cancellation,
  connectingFacility,
  customerServiceRecord,
  designLayoutRecord,
  facilityAvailability,
  listingsReconciliation,
  loopQualification,
  meetPoint,
  rawLoop,
  serviceAvailability,
  numberAssignment,
];
