/** Who made a report, and for whom. All of it is the lab's own text, and is printed as typed. */
export interface Identity {
  readonly laboratory?: string;
  /** A PNG or JPEG picture, as a `data:` URL with base64 content. */
  readonly logo?: string;
  readonly project?: string;
  readonly client?: string;
  readonly operator?: string;
  readonly date?: string;
  /** The test standard, such as "AASHTO T 378". */
  readonly standard?: string;
  /** A free remark on each material or group, by its name. */
  readonly remarks?: Readonly<Record<string, string>>;
}
