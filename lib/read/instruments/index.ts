import type {Grid} from "../cells/grid.js";
import {ampt} from "./ampt.js";
import {eplexor} from "./eplexor.js";
import {fourPointBeam} from "./four-point-beam.js";
import type {Instrument} from "./instrument.js";
import {kinexus} from "./kinexus.js";
import {rheocompass} from "./rheocompass.js";
import {rheoplus} from "./rheoplus.js";
import {signalList} from "./signal-list.js";
import {trios} from "./trios.js";

const INSTRUMENTS: readonly Instrument[] = [
  ampt,
  trios,
  rheoplus,
  rheocompass,
  kinexus,
  eplexor,
  fourPointBeam,
  signalList
];

export function instrumentOf(grid: Grid, book: readonly Grid[]): Instrument | undefined {
  return INSTRUMENTS.find((instrument) => instrument.recognises(grid, book));
}
