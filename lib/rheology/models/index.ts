import {findByName} from "../../messages/find-by-name.js";
import {cam, christensenAnderson} from "./christensen-anderson.js";
import {havriliakNegami} from "./havriliak-negami.js";
import type {Model} from "./model.js";
import {parabolicModel} from "./parabolic-family.js";
import {richards} from "./richards.js";
import {sigmoid} from "./sigmoid.js";

export const MODELS: readonly Model[] = [
  parabolicModel("2S2P1D", {spring: true, dashpot: true}),
  parabolicModel("1S2P1D", {spring: false, dashpot: true}),
  parabolicModel("Huet-Sayegh", {spring: true, dashpot: false}, ["HS"]),
  parabolicModel("Huet", {spring: false, dashpot: false}),
  havriliakNegami,
  christensenAnderson,
  cam,
  sigmoid,
  richards
];

export function modelNamed(name: string): Model {
  return findByName(MODELS, name, "model");
}
