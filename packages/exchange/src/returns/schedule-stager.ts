import { storeScheduleLine } from '@fisc/ledger';
import type { ScheduleLine } from '@fisc/programs';
import type { Row } from '../intake/table-stager.js';
import { PartStager } from './part-stager.js';

export class ScheduleStager extends PartStager<'schedule_line'> {
  protected readonly kind = 'schedule_line';

  protected rowOf(line: ScheduleLine): Row {
    return storeScheduleLine(line);
  }
}
