import { UsageFault } from "@shedu/engine/host";

/** A config that cannot be used. */
export class ConfigFault extends UsageFault {
  readonly place: { file: string; line?: number; column?: number };
  /** The files whose change could mend it. */
  readonly files: string[];

  constructor(message: string, place: ConfigFault["place"], files: string[]) {
    super(message);
    this.place = place;
    this.files = files;
  }
}
