import {type Check, entriesOf, listOf, named, numberWhere, objectOf, positive, refuse} from "../messages/checks.js";
import {findByName} from "../messages/find-by-name.js";
import {phrase} from "../messages/message.js";
import {SHIFT_LAWS} from "../rheology/laws/index.js";
import {MODELS} from "../rheology/models/index.js";
import type {Interval} from "../rheology/numerics.js";
import {withGlassy} from "../rheology/priors/model-priors.js";
import type {OwnPriors} from "../rheology/priors/typical.js";

const OWNERS = [
  ...MODELS.map((model) => ({name: model.name, aliases: model.aliases, parameters: withGlassy(model)})),
  ...SHIFT_LAWS.map(({name, constants}) => ({name, parameters: constants}))
];

function rangeOf(end: Check<number>): Check<Interval> {
  return (value, place) => {
    const ends = listOf(end)(value, place);
    const [low, high] = ends;
    return ends.length === 2 && low < high ? [low, high] : refuse(value, place, phrase("wanted/prior-range"));
  };
}

const anyNumber = numberWhere(phrase("wanted/any-number"), () => true);

const classPriors: Check<Record<string, Record<string, Interval>>> = (value, place) =>
  Object.fromEntries(
    entriesOf(value, place).map(([typed, ranges]) => {
      const {name, parameters} = named((each) => findByName(OWNERS, each, "model-or-law"))(typed, place);
      // A value that changes with the reference temperature has no typical range.
      const checks = parameters
        .filter(({typical}) => typical !== undefined)
        .map((parameter) => [parameter.name, rangeOf(parameter.scale === "log" ? positive : anyNumber)]);
      return [name, objectOf<Record<string, Interval>>(Object.fromEntries(checks))(ranges, `${place}.${typed}`)];
    })
  );

export const checkPriors: Check<OwnPriors> = objectOf<OwnPriors>({mixture: classPriors, binder: classPriors});
