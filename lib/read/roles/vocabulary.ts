import type {Quantity} from "./quantities.js";

// The words of headings in English, French, German and Spanish, without case and accents.

/** Matches any of the alternatives as whole words. Digits may follow, as in G*1 and T2. */
function words(...alternatives: string[]): RegExp {
  return new RegExp(`(?<![\\p{L}'])(?:${alternatives.join("|")})(?![\\p{L}'])`, "gu");
}

const ANGLE = "(?:delta|δ|phi|φ|theta|θ)";

export interface Name {
  readonly quantity: Quantity;
  readonly pattern: RegExp;
  /** A name that also has other meanings, so that any clearer column is preferred. */
  readonly weak?: boolean;
}

/** The first that matches counts, so "loss angle" stands before "loss", and that before "modulus". */
export const NAMES: readonly Name[] = [
  {
    quantity: "tanDelta",
    pattern: words(
      `(?:tan|tg|tangente?)[ .-]?(?:de )?\\(?(?:${ANGLE}|d)?\\)?`,
      "loss (?:factor|tangent)|damping(?: factor)?|facteur (?:de pertes?|d'amortissement)",
      "verlustfaktor|factor de perdidas?"
    )
  },
  {
    quantity: "phase",
    pattern: words(
      "phase[ -]?(?:shift|lag)?[ -]?(?:angle)?|loss angle|angle de (?:phase|pertes?|dephasage)|dephasage",
      "phasen(?:verschiebungs?)?(?:winkel)?|verlustwinkel|angulo de (?:fase|desfase|perdidas?)|desfase|fase",
      `${ANGLE} ?[eg]\\*?`,
      ANGLE
    )
  },
  {
    quantity: "loss",
    pattern: words(
      "[egm] ?' ?'|[egm] ?(?:loss|imag|im|double ?prime|pp)|im ?\\(?[egm]\\*?\\)?|loss|viscous|imaginary",
      "pertes?|visqueux|imaginaire|verlust-?(?:modul)?|perdidas?|viscoso"
    )
  },
  {
    quantity: "storage",
    pattern: words(
      "[egm] ?'|[egm] ?(?:storage|stor|real|re|prime)|[eg]p|re ?\\(?[egm]\\*?\\)?|storage|real(?: part)?|elastic (?:component|part)",
      "conservation|stockage|reel(?:le)?|speicher-?(?:modul)?|almacenamiento"
    )
  },
  {
    quantity: "storage",
    pattern: words("elastic modulus|module elastique|modulo elastico|[eg]1(?!\\d|\\*)"),
    weak: true
  },
  {quantity: "loss", pattern: words("[eg]2(?!\\d|\\*)"), weak: true},
  {
    quantity: "modulus",
    pattern: words(
      "\\| ?[egm] ?\\*? ?\\|\\*?|[il][eg]\\*[il]|[egm] ?\\*|[egm] ?(?:star|dyn|abs|comp|complex|norm)",
      "modul(?:us|i|e|o)?|(?:schub|scher|steifigkeits|elastizitats|komplex)modul"
    )
  },
  {
    quantity: "frequency",
    pattern: words(
      "freq(?:uency|uencies|uences?|uenz)?|frec(?:uencia)?|(?:kreis|winkel|pruf|belastungs)frequenz",
      "pulsation|pulsacion|omega|ω"
    )
  },
  {
    quantity: "temperature",
    pattern: words("temp(?:eratures?|eratur|eratura)?|(?:pruf|proben|soll|ist|mess)temperatur")
  },
  {quantity: "temperature", pattern: /^t(?![\p{L}'*])/gu},
  {quantity: "frequency", pattern: /^[fw](?![\p{L}'*])/gu},
  {quantity: "modulus", pattern: /^[eg]$/g},
  {quantity: "modulus", pattern: words("stiffness|rigidite|steifigkeit|rigidez|norme?|^[eg](?= )"), weak: true},
  {quantity: "phase", pattern: /^(?:angle|winkel|angulo|d)$/g, weak: true}
];

export const SPECIMEN_WORD =
  "specimen|sample|material|mix|mixture|binder|replicate|rep|eprouvette|echantillon|materiau|melange|enrobe|liant|" +
  "probe|probekorper|mischgut|bindemittel|probeta|muestra|mezcla|ligante";

export const SPECIMEN = new RegExp(
  `^(?:(?:${SPECIMEN_WORD}|core|beam)(?: ?(?:id|name|no|nr|number|code|type|#))?|name|nom|id)$`
);

/** Headings of names that are specimens of one material, where a “Sample” or a “Mix” may be a material. */
export const REPLICATE = /^(?:specimen|replicate|rep|core|beam|eprouvette|probekorper|probeta)(?!\p{L})/u;

/** Headings of a state, treatment or recipe, which may be written as a number: “Ageing (days)”, “RAP (%)”. */
export const TREATMENT =
  /(?<!\p{L})(?:condition(?:ing)?|age|age?ing|aged|treatment|curing|vieillissement|traitement|alterung|zustand|envejecimiento|content|dosage|concentration|additive|filler|rap|ras|phr|moisture|humidity|confin\p{L}*)(?!\p{L})/u;

/** Words that leave a name's meaning as it is. */
export const NEUTRAL = words(
  "complexe?|komplexer?|complejo|dynamic|dynamique|dynamischer|dinamico|dyn|modul(?:us|e|o)?|norme?|abs|absolute",
  "component|magnitude|betrag|shear|cisaillement|schub|corte|cortante|young'?s?|tensile|extensional|compressive|bending|torsional|axial|flexural|stiffness|rigidite|rigidez",
  "angular|angulaire|ang|angle|test|essai|ensayo|loading|oscillation|measured|mesuree?|gemessen|medid[oa]|actual|value",
  "(?:sample|specimen)(?! ?\\w)|^(?:sample|specimen)|part|partie|of|the|at|de|du|d'|la|del|des|bei|in|en"
);

const DERIVED_WORDS = [
  "std|stdev|sd|dev|deviation|cv|cov|variation|error|err|erreur|fehler|ecart|\\p{L}*abweichung|desviacion|uniformity",
  "fit|fitted|model|modele|modell|modelo|predicted|pred|2s2p1d|sigmoid(?:al)?|residuals?"
];

/** Words for what is computed from measurements: their statistics, and models of them. */
export const DERIVED = words(...DERIVED_WORDS, "estimated");

/** Words that mark a look-alike: something computed from a quantity, a statistic of it, or another thing altogether. */
export const FOREIGN = words(
  `(?:sin|cos)(?:${ANGLE}|d)?|log|lg|ln|raw|brute?|roh|inverse|reciprocal|1 ?/ ?\\p{L}+|1000 ?/ ?\\p{L}+`,
  ...DERIVED_WORDS,
  "drift|tolerance|ratio|index|range|increment|rate|step|gradient|min|max|minimum|maximum|limit|initial",
  "glassy|static|equilibrium|crossover",
  "shifted|(?<!phase[ -]?)shift|relaxation|creep|resilient|compliance|\\p{L}*viscosi\\p{L}*|\\p{L}*viskositat|eta|η",
  "stress|strain|force|load(?! fr)|torque|pressure|contrainte|deformation|\\p{L}*spannung|dehnung|kraft|^tension|esfuerzo",
  "displacement|deplacement|desplazamiento|deflection|auslenk\\p{L}*|position|rotation|velocity|speed|vitesse|twist|drehwinkel",
  "weight|mass|softening|sweep|balayage|ramp|control|profile",
  "time|temps|zeit|tiempo|date|poisson|nu|ν|reference|ref|tref|room|ambient|transition|out of"
);

export const REDUCED = words(
  "reduced|reduite|reduzierte|reducida|red|shifted|equivalente?|fr|[fwω] ?r|a ?t(?= ?[*·.x]|$)"
);
export const ANGULAR = /angul|\bang\b|kreis|winkel|pulsa|omega|ω|^w/;
export const SHEAR =
  /(?<!\p{L})g ?(?:['*|]|pp?\b|star|stor|loss|dyn|prime)|^(?:\p{L}*modul\p{L}* )?g[12]?$|shear|torsion|cisaillement|schub|scher|cort(?:e|ante)/u;
export const AXIAL =
  /(?<!\p{L})e ?(?:['*|]|star|stor|loss|dyn|prime|-modul)|^(?:\p{L}*modul\p{L}* )?e[12]?$|young|tensile|extensional|compressi|bending|axial|flexural/u;

/** Units of other things, which rule a column out whatever its name: `F (N)` is a force, and `t (s)` a time. */
export const FOREIGN_UNIT =
  /^(?:[kmμ]?n(?:[ .·]?m|\/m+)?(?:\/rad)?|[mμ]?s|sec|min|h|[cmμn]?m|%|[kmg]?pa[ .·*-]?s|1\/\w*(?:pa|k|c|rad)|[kmg]?pa\^?-1|v|g|lbf?)$/;

/** What labs type, or spreadsheets compute, where there is no value. */
export const PLACEHOLDER =
  /^(?:[-–—/?.*x]+|n\.?\/?[ad]\.?|nan|null|none|[+-]?inf(?:inity)?|#.*[!?]|#n\/[aved]|#nv|=.*)$/i;

export const SUMMARY =
  /^(?:totals?|sum|somme|summe|gesamt|suma|mean|average|avg|moyenne|mittel(?:wert)?|media|promedio|median|std|st\.? ?dev|standard dev|sd|cv|cov|min(?:imum)?|max(?:imum)?|count|ecart[ -]type)(?:[ .:]*(?:values?|dev(?:iation)?|iation|[(%)]))*[ .:]*$/;
