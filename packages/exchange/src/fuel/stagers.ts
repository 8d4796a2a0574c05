import { bytesCell } from '@fisc/ledger';
import { billKey, productGroup } from '@fisc/programs';
import type { FuelLoad, FuelReportMark, LoadParty } from '@fisc/programs';
import { constantOf } from '../intake/constant.js';
import type { Row } from '../intake/table-stager.js';
import { PartStager } from '../returns/part-stager.js';

const rememberedHashes = 10_000;

export class FuelReportStager extends PartStager<'fuel_report'> {
  protected readonly kind = 'fuel_report';

  protected rowOf({ reportedAs, terminal }: FuelReportMark): Row {
    return { reported_as: constantOf(reportedAs), terminal };
  }
}

export class FuelLoadStager extends PartStager<'fuel_load'> {
  protected readonly kind = 'fuel_load';
  /** A report names the same few businesses on every line. */
  readonly #hashes = new Map<string, string>();

  protected rowOf(load: FuelLoad): Row {
    return {
      line: load.line,
      reported_as: constantOf(load.reportedAs),
      schedule: load.schedule,
      schedule_name: load.scheduleName,
      direction: constantOf(load.direction),
      product: load.product,
      product_name: load.productName,
      product_group: productGroup(load.product),
      mode: load.mode,
      bill_of_lading: load.billOfLading,
      bill_key: load.billOfLading && billKey(load.billOfLading),
      date: load.date,
      origin_terminal: load.originTerminal,
      destination_terminal: load.destinationTerminal,
      origin: load.origin,
      destination: load.destination,
      ...this.#party('carrier', load.carrier),
      ...this.#party('seller', load.seller),
      ...this.#party('buyer', load.buyer),
      ...this.#party('position_holder', load.positionHolder),
      ...this.#party('consignor', load.consignor),
      net_gallons: load.netGallons?.toString(),
      gross_gallons: load.grossGallons?.toString(),
      billed_gallons: load.billedGallons?.toString(),
      diversion_number: load.diversionNumber,
    };
  }

  #party(prefix: string, party: LoadParty | undefined): Row {
    return {
      [`${prefix}_name`]: party?.name,
      [`${prefix}_hash`]: party?.tin ? this.#hashOf(party.tin) : undefined,
      [`${prefix}_last_four`]: party?.tin?.slice(-4),
    };
  }

  #hashOf(tin: string): string {
    let hash = this.#hashes.get(tin);
    if (hash === undefined) {
      if (this.#hashes.size === rememberedHashes) this.#hashes.clear();
      hash = bytesCell(this.file.books.vault.hash('tin', tin));
      this.#hashes.set(tin, hash);
    }
    return hash;
  }
}
