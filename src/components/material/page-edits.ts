import type {Solved} from "../../../lib/export/arrow.js";
import {entriesOf} from "../../../lib/messages/checks.js";
import {phrase} from "../../../lib/messages/message.js";
import {reasonOf, refusal} from "../../../lib/messages/user-error.js";
import {isMadeFor, marked} from "../../../lib/project/marks.js";
import {asSpecimen, groupSeries, type Material} from "../../../lib/rheology/groups/group-series.js";
import type {CheckedOptions} from "../../../lib/rheology/options.js";
import type {Results} from "../../../lib/rheology/results.js";
import type {Series} from "../../../lib/rheology/series.js";
import {checkOptions} from "../../../lib/settings/check-options.js";
import {canonical, type Edit, editsBetween, isSame, partId} from "../../../lib/settings/edits.js";
import {AS_JSON} from "../../../lib/settings/link-forms.js";
import {showNotice, showNoticeFromBefore} from "../notice.js";
import {FACTS, fetchMaterial, writeQuery} from "../site-files.js";
import {adoptEdits, amended, followKeptEdits, isStored, keepEdits, keptEdits, optionsAfter} from "./kept-edits.js";
import {type Choices, type Look, linkOf, parseLink, queryOf} from "./link.js";

/** What this needs of the page's material. */
interface Shown extends EventTarget {
  readonly built: Solved;
  readonly analysis: Results;
  readonly options: CheckedOptions;
  readonly look: Look;
  readonly choices: Choices;
  series: Series;
  restore(choices: Choices): void;
  results(): Promise<Results>;
}

const idOf = (edit: Edit): string => `${edit.material}\n${partId(edit)}`;
const outcomeOf = (edit: Edit): string => idOf(edit) + canonical(edit.to);

/**
 * Keeps a built material's page, its address and the reader's edits in step. The page shows the build with those edits,
 * or after a colleague's link with that link's. A group follows the edits to its specimens too.
 */
export class PageEdits {
  /** What a link changes, with all that the reader has done in this tab since. Null where none was followed. */
  private linked: Edit[] | null = null;
  /** The ids of the reader's edits from before the link. */
  private earlier = new Set<string>();
  /** The options that the edits last gave. */
  private shown: CheckedOptions;
  /** Those of a group's specimens that were needed so far, as built. */
  private readonly members = new Map<string, Solved>();
  /** The options of the specimens that have edits. */
  private changedMembers: Record<string, CheckedOptions> = {};

  /** `redraw` is called when the measurements themselves have changed, as a group's means do. */
  constructor(
    private readonly material: Shown,
    private readonly redraw: () => void
  ) {
    this.shown = material.options;
  }

  async start(): Promise<void> {
    const {material} = this;
    const {built} = material;
    showNoticeFromBefore();
    await adoptEdits(built).catch(() => undefined);
    keepEdits(amended(keptEdits(), built, []));
    if (keptEdits().some((edit) => edit.material === built.series.name && !isMadeFor(edit, built.series)))
      showNotice(phrase("edits-behind"));
    try {
      await this.readAddress();
    } catch (error) {
      showNotice(phrase("bad-link/material", {cause: reasonOf(error)}));
    }
    await this.show();
    material.addEventListener("set", () => {
      this.record(built, editsBetween(built.series.name, this.shown, material.options));
      this.shown = material.options;
      this.writeAddress();
    });
    followKeptEdits(() => this.show());
  }

  /** All that a Save or a download is to carry. */
  pending(): Edit[] {
    const linked = new Set(this.linked?.map(idOf));
    return [...keptEdits().filter((edit) => !linked.has(idOf(edit))), ...(this.linked ?? [])];
  }

  /** After a Save of `sent`, only `left` is still to be saved of those. */
  saved(sent: readonly Edit[], left: readonly Edit[]): void {
    const ids = new Set(sent.map(outcomeOf));
    keepEdits([...this.pending().filter((edit) => !ids.has(outcomeOf(edit))), ...left]);
    this.linked = null;
    this.writeAddress();
  }

  async leaveOut(name: string, isOut: boolean): Promise<void> {
    const member = await this.member(name);
    const options = optionsAfter(member, this.linked ?? keptEdits());
    this.record(member, editsBetween(name, options, {...options, leaveOut: isOut || undefined}));
    await this.show();
  }

  /** Undoes the ticks on a group's page. What was done on a specimen's own page stays. */
  async resetMembers(): Promise<void> {
    for (const name of Object.keys(this.changedMembers))
      await this.leaveOut(name, (await this.member(name)).options.leaveOut === true);
  }

  private record(built: Material, changes: readonly Edit[]): void {
    if (changes.length === 0) return;
    this.linked &&= amended(this.linked, built, changes);
    // Undoing what a link changed must not undo what the reader had chosen there before.
    const isOwn = (edit: Edit): boolean =>
      !this.linked || !this.earlier.has(idOf(edit)) || this.linked.some((each) => idOf(each) === idOf(edit));
    keepEdits(amended(keptEdits(), built, changes.filter(isOwn)));
  }

  private async member(name: string): Promise<Solved> {
    const address = FACTS.members?.find((each) => each.name === name);
    if (!address) throw refusal("not-in-report", {slug: name});
    if (!this.members.has(name)) this.members.set(name, await fetchMaterial(address));
    return this.members.get(name)!;
  }

  /** The page's own address names options that a new build may have changed, so only its look counts after a reload. */
  private async readAddress(): Promise<void> {
    const {material} = this;
    const choices = parseLink(location.search, material.analysis);
    if (choices) material.restore(choices);
    this.earlier = new Set(keptEdits().map(idOf));
    if (history.state?.isOwn) this.linked = history.state.linked;
    if (history.state?.isOwn || !choices) return;
    const wanted: [Material, CheckedOptions][] = [[material.built, material.options]];
    const specimens = AS_JSON.read(new URLSearchParams(location.search).get("specimens") ?? "{}");
    for (const [name, options] of entriesOf(specimens, "link.specimens"))
      wanted.push([await this.member(name), checkOptions(options, "link.specimens")]);
    const linked = wanted.flatMap(([{series, options}, to]) => marked(editsBetween(series.name, options, to), series));
    const names = [material.built.series, ...(FACTS.members ?? [])].map(({name}) => name);
    const own = keptEdits().filter((edit) => names.includes(edit.material));
    if (isSame(own.map(outcomeOf).sort(), linked.map(outcomeOf).sort())) return;
    this.linked = linked;
    if (own.length > 0) showNotice(phrase("link-differs"));
  }

  private writeAddress(): void {
    const {material, changedMembers} = this;
    const specimens = queryOf([["specimens", JSON.stringify(changedMembers)]]);
    const isRegrouped = Object.keys(changedMembers).length > 0;
    const query = linkOf(material.choices, isRegrouped ? null : material.built.options);
    writeQuery(isRegrouped ? `${query}&${specimens}` : query, {isOwn: isStored(), linked: query ? this.linked : null});
  }

  /** The group as a build would make it with the edits to its specimens. */
  private async regrouped(edits: readonly Edit[]): Promise<Series> {
    const {series} = this.material.built;
    const names = FACTS.members?.map(({name}) => name) ?? [];
    const changed = new Map<string, Material>();
    for (const name of names.filter((each) => edits.some(({material}) => material === each))) {
      const member = await this.member(name);
      const options = optionsAfter(member, edits);
      if (editsBetween(name, member.options, options).length > 0) changed.set(name, {series: member.series, options});
    }
    const options = Object.fromEntries([...changed].map(([name, each]) => [name, each.options]));
    if (isSame(options, this.changedMembers)) return this.material.series;
    const specimens = names.flatMap((name) => {
      const member = changed.get(name);
      if (!member) return series.specimens!.filter((each) => each.name === name);
      return member.options.leaveOut ? [] : [asSpecimen(member)].filter(({points}) => points.length > 0);
    });
    if (specimens.length < 2) throw refusal("too-few-specimens");
    this.changedMembers = options;
    return changed.size > 0 ? {...groupSeries(series.name, specimens, names), title: series.title} : series;
  }

  private async show(): Promise<void> {
    const {material} = this;
    const before = material.series;
    try {
      material.series = await this.regrouped(this.linked ?? keptEdits());
    } catch (error) {
      showNotice(phrase("change-refused", {cause: reasonOf(error)}));
    }
    this.shown = optionsAfter(material.built, this.linked ?? keptEdits());
    material.restore({...this.shown, ...material.look});
    this.writeAddress();
    if (material.series === before) return;
    await material.results();
    this.redraw();
  }
}
