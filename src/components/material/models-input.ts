import {checkbox, type Input} from "@observablehq/inputs";
import {defaultModels} from "../../../lib/rheology/material-class.js";
import {MODELS} from "../../../lib/rheology/models/index.js";
import {hasPhase} from "../../../lib/rheology/series.js";
import {html} from "../dom.js";
import {handled, hint} from "../inputs.js";
import type {MaterialState} from "./material-state.js";

/** The models to fit. */
export function modelsInput(material: MaterialState): Input<readonly string[] | null> {
  const {points} = material.built.series;
  const names = MODELS.filter(({quantity}) => hasPhase(points) || quantity === "modulus").map(({name}) => name);
  const usual = (): readonly string[] => defaultModels(material.options.material ?? material.analysis.material, points);
  const asked = (): readonly string[] => material.options.model ?? usual();
  const boxes = handled(checkbox(names, {label: "Models"}), (ticked) => {
    // The first is preferred as the working model, so the order of asking is kept.
    const model = [...new Set([...asked().filter((name) => ticked.includes(name)), ...ticked])];
    material.set({model: model.join() === usual().join() ? null : model, hiddenModels: null});
  });
  material.follow(() => {
    boxes.value = [...asked()];
  });
  return material.inputOf("model", html`<div>${boxes}${hint("To work with one model, tick it alone.")}</div>`);
}
