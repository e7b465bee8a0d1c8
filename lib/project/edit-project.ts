import {group} from "d3";
import {suggestion} from "../messages/checks.js";
import {info, type Message, warning} from "../messages/message.js";
import type {Material} from "../rheology/groups/group-series.js";
import type {CheckedOptions} from "../rheology/options.js";
import {applyEdits, type Conflict, type Edit, editsBetween, isSame} from "../settings/edits.js";
import {checksumOf, optionsFor, type Settings} from "../settings/settings-file.js";
import {isMadeFor} from "./marks.js";
import {type Read, withTies} from "./materials.js";
import {materialsIn, type Project, projectFrom} from "./project.js";
import {optionsIn} from "./project-file.js";
import {judgementsIn, tiesTo, withJudgements} from "./ties.js";
import {withSettings} from "./write-settings.js";

export interface Edited {
  readonly project: Project;
  /** What changed, under the materials' present names. */
  readonly made: readonly Edit[];
  readonly conflicts: readonly Conflict[];
  /** Those whose measurements the project does not have. */
  readonly strays: readonly Edit[];
  /** The conflicts and the strays, and whatever else the user should know. */
  readonly notes: readonly Message[];
}

function subjectOf(edit: Edit, materials: readonly Material[]): Material | undefined {
  const meant = materials.filter(({series}) => isMadeFor(edit, series));
  return meant.find(({series}) => series.name === edit.material) ?? meant[0];
}

/** Makes the edits in the project as it is now. */
export function editProject(project: Project, read: Read, edits: readonly Edit[]): Edited {
  const {materials, known, waiting} = materialsIn(project, read);
  const entries = new Map(Object.entries(project.content.materials ?? {}));
  const bySubject = group(edits, (edit) => subjectOf(edit, materials));
  const [made, conflicts]: [Edit[], Conflict[]] = [[], []];
  const wanted = new Map<string, CheckedOptions>();
  const ties = new Map(known.map(({name, ties = []}) => [name, ties]));
  for (const material of materials) {
    const {series, options} = material;
    const {name} = series;
    // A value that is only the default is nobody's choice for this material, so it yields.
    const isUnstated = ({setting}: Edit): boolean => entries.get(name)?.options[setting] === undefined;
    const result = applyEdits(options, bySubject.get(material) ?? [], isUnstated);
    made.push(...editsBetween(name, options, result.options));
    conflicts.push(...result.conflicts);
    wanted.set(name, withJudgements(result.options, waiting.get(name) ?? []));
    ties.set(name, [...tiesTo(series, judgementsIn(result.options)), ...(waiting.get(name) ?? [])]);
  }
  // What has followed its measurements to another name is now stated there, and only there.
  for (const {name, ties: own = []} of known.filter((entry) => !wanted.has(entry.name))) {
    const kept = [...own.filter(({behind}) => !behind), ...(waiting.get(name) ?? [])];
    if (kept.length === own.length) continue;
    wanted.set(name, withJudgements(optionsIn(project.content, name), kept, own));
    ties.set(name, kept);
  }
  const strays = bySubject.get(undefined) ?? [];
  const afterEdits = (): Project => ({
    ...projectFrom(withSettings(project.text, {materials: wanted})),
    known: withTies(known, ties).map((each) => ({...each, partOf: undefined}))
  });
  return {
    project: made.length > 0 ? afterEdits() : {...project, known},
    made,
    conflicts,
    strays,
    notes: [
      ...conflicts.map((conflict) => warning("edit-conflict", conflict)),
      ...[...group(strays, ({material}) => material)].map(([name, list]) => warning("edit-stray", {name, edits: list}))
    ]
  };
}

/** Takes a settings file over: its edits if it has any, and otherwise all that it names. */
export function takeSettings(project: Project, read: Read, settings: Settings): Edited {
  const {edits, checksum, defaults, groups, materials: entries = {}} = settings;
  if (edits) {
    const edited = editProject(project, read, edits);
    const isTouched = checksum !== undefined && checksum !== checksumOf(settings);
    return {...edited, notes: [...edited.notes, ...(isTouched ? [warning("settings-touched")] : [])]};
  }
  const shared = {...projectFrom(withSettings(project.text, {defaults, groups})), known: project.known};
  const [before, now] = [project, shared].map(
    (each) => new Map(materialsIn(each, read).materials.map(({series, options}) => [series.name, options]))
  );
  const names = Object.keys(entries);
  const changesTo = (from: typeof now): Edit[] =>
    names.flatMap((name) =>
      now.has(name) ? editsBetween(name, from.get(name) ?? {}, optionsFor(settings, name)) : []
    );
  const made = changesTo(before);
  const changed = (key: "defaults" | "groups"): string[] =>
    Object.entries(shared.content[key] ?? {}).flatMap(([name, value]) =>
      isSame(value, (project.content[key] as Record<string, unknown> | undefined)?.[name]) ? [] : name
    );
  const removed = group(
    made.filter(({to}) => to === undefined),
    ({material}) => material
  );
  const notes = [
    ...(["defaults", "groups"] as const).flatMap((key) => {
      const shown = changed(key);
      return shown.length > 0 ? info("settings-shared", {key, names: shown}) : [];
    }),
    ...[...removed].map(([name, list]) => warning("settings-removed", {name, edits: list})),
    ...names
      .filter((name) => !now.has(name))
      .map((name) => warning("material-missing/not-saved", {name, hint: suggestion(name, [...now.keys()])}))
  ];
  return {...editProject(shared, read, changesTo(now)), made, notes};
}
