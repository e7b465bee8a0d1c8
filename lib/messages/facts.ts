// The shapes of facts that several sentences share, for the code that states them and may not see the words.
export type {Headed, Held, Origin} from "./english/reading/terms.js";
export type {Absurdity, TemperatureSign} from "./english/reading/units.js";
