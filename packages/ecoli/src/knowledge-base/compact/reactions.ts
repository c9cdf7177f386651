import { AMINO_ACIDS } from "./metabolites.js";

/**
 * Enzymes are named by gene, or by the id of a complex; of several, any one suffices. Equations leave
 * out water and protons in the cytosol, as textbooks do: those follow from the oxygen and hydrogen.
 * `[p]` is the periplasm.
 */
export type Reaction = [id: string, enzymes: string, equation: string];

// Central reactions have EcoCyc's ids and are written the way round that it writes them, so that
// their fluxes compare with the genome-scale model's, sign included.

// prettier-ignore
const CENTRAL: Reaction[] = [
  ["TRANS-RXN-157", "ptsG", "glc[p] + pep -> g6p + pyr"],
  ["PGLUCISOM-RXN", "pgi", "g6p <-> f6p"],
  ["6PFRUCTPHOS-RXN", "pfkA", "f6p + atp -> fbp + adp"],
  ["F16BDEPHOS-RXN", "fbp", "fbp -> f6p + pi"],
  ["F16ALDOLASE-RXN", "fbaA", "fbp <-> dhap + gap"],
  ["TRIOSEPISOMERIZATION-RXN", "tpiA", "gap <-> dhap"],
  ["GAPOXNPHOSPHN-RXN", "gapA", "gap + nad + pi <-> bpg + nadh"],
  ["PHOSGLYPHOS-RXN", "pgk", "pg3 + atp <-> bpg + adp"],
  ["3PGAREARR-RXN", "gpmA", "pg2 <-> pg3"],
  ["2PGADEHYDRAT-RXN", "eno", "pg2 <-> pep"],
  ["PEPDEPHOS-RXN", "pykF pykA", "pyr + atp <- pep + adp"],
  ["PEPSYNTH-RXN", "ppsA", "pyr + atp -> pep + amp + pi"],
  ["PYRUVDEH-RXN", "PYRUVATEDEH-CPLX", "pyr + coa + nad -> accoa + co2 + nadh"],

  ["GLU6PDEHYDROG-RXN", "zwf", "g6p + nadp -> pgc + nadph"],
  ["RXN-9952", "gnd", "pgc + nadp -> ru5p + co2 + nadph"],
  ["RIBULP3EPIM-RXN", "rpe", "ru5p <-> x5p"],
  ["RIB5PISOM-RXN", "rpiA", "r5p <-> ru5p"],
  ["1TRANSKETO-RXN", "tktA", "s7p + gap <-> r5p + x5p"],
  ["TRANSALDOL-RXN", "talB", "s7p + gap <-> f6p + e4p"],
  ["2TRANSKETO-RXN", "tktA", "e4p + x5p <-> f6p + gap"],

  ["CITSYN-RXN", "gltA", "oaa + accoa -> cit + coa"],
  ["ACONITASE-RXN", "acnB", "cit <-> icit"],
  ["ISOCITDEH-RXN", "icd", "icit + nadp -> akg + co2 + nadph"],
  ["2OXOGLUTARATEDEH-RXN", "2OXOGLUTARATEDEH-CPLX", "akg + coa + nad -> succoa + co2 + nadh"],
  ["SUCCCOASYN-RXN", "SUCCCOASYN", "succ + coa + atp <-> succoa + adp + pi"],
  ["SUCCINATE-DEHYDROGENASE-UBIQUINONE-RXN", "sdhA", "succ + q8 -> fum + q8h2"],
  ["FUMHYDR-RXN", "fumA", "mal <-> fum"],
  ["MALATE-DEH-RXN", "mdh", "mal + nad <-> oaa + nadh"],
  ["ISOCIT-CLEAV-RXN", "aceA", "icit -> succ + glx"],
  ["MALSYN-RXN", "aceB", "glx + accoa -> mal + coa"],
  ["PEPCARBOX-RXN", "ppc", "oaa + pi <- pep + co2"],
  ["PEPCARBOXYKIN-RXN", "pck", "oaa + atp -> pep + co2 + adp"],
  ["MALIC-NADP-RXN", "maeB", "mal + nadp -> pyr + co2 + nadph"],
];

// Four protons are pumped at each of two sites and four make an ATP, so P/O is at most 2.
// prettier-ignore
const ENERGY: Reaction[] = [
  ["NADH-DEHYDROG-A-RXN", "NADH-DHI-CPLX", "nadh + q8 -> nad + q8h2 + 4 h[p]"],
  ["NADH-MENAQUINONE-RXN", "NADH-DHI-CPLX", "nadh + mq -> nad + mqh2 + 2 h[p]"],
  ["CYT-UBIQUINOL-OXID-RXN", "CYT-O-UBIOX-CPLX", "2 q8h2 + o2 -> 2 q8 + 8 h[p]"],
  ["ATPSYN-RXN", "ATPSYN-CPLX", "atp <-> adp + pi + 4 h[p]"],
  ["TRANSHYDROGENASE-RXN", "pntA", "nadh + nadp + 2 h[p] -> nad + nadph"],
  ["PYRNUTRANSHYDROGEN-RXN", "sthA", "nadph + nad -> nadp + nadh"],
  ["INORGPYROPHOSPHAT-RXN", "ppa", "ppi -> 2 pi"],

  ["PYRUVFORMLY-RXN", "pflB", "pyr + coa -> accoa + for"],
  ["PHOSACETYLTRANS-RXN", "pta", "accoa + pi <-> actp + coa"],
  ["ACETATEKIN-RXN", "ackA", "ac + atp <-> actp + adp"],
  ["ETHANOL-SYNTHESIS", "adhE", "accoa + 2 nadh -> etoh + coa + 2 nad"],
  ["DLACTDEHYDROGNAD-RXN", "ldhA", "pyr + nadh -> lac + nad"],
  ["FUMARATE-REDUCTASE-RXN", "frdA", "fum + mqh2 -> succ + mq"],
  ["FHLMULTI-RXN", "fdhF", "for -> co2 + h2"],
];

// From here on each reaction is a whole pathway, catalysed by one of its enzymes.
// prettier-ignore
const AMINO_ACID_SYNTHESIS: Reaction[] = [
  ["GLUTDEHYD-RXN", "gdhA", "akg + nh4 + nadph <-> glu + nadp"],
  ["GLUTAMINESYN-RXN", "glnA", "glu + nh4 + atp -> gln + adp + pi"],
  ["GLUTAMATESYN-RXN", "gltB", "gln + akg + nadph -> 2 glu + nadp"],
  ["ALANINE-SYNTHESIS", "alaC", "pyr + glu <-> ala + akg"],
  ["ASPARTATE-SYNTHESIS", "aspC", "oaa + glu <-> asp + akg"],
  ["ASPARAGINE-SYNTHESIS", "asnB", "asp + gln + atp -> asn + glu + amp + ppi"],
  ["SERINE-SYNTHESIS", "serA", "pg3 + nad + glu -> ser + nadh + akg + pi"],
  ["GLYCINE-SYNTHESIS", "glyA", "ser + thf <-> gly + mlthf"],
  ["GLYCINE-CLEAVAGE", "gcvP", "gly + thf + nad -> mlthf + co2 + nh4 + nadh"],
  ["FORMYL-THF-SYNTHESIS", "folD", "mlthf + nadp <-> fthf + nadph"],
  ["FORMYL-THF-HYDROLYSIS", "purU", "fthf -> thf + for"],
  ["SULFATE-REDUCTION", "cysI", "so4 + 2 atp + 4 nadph -> h2s + amp + adp + ppi + pi + 4 nadp"],
  ["CYSTEINE-SYNTHESIS", "cysE", "ser + accoa + h2s -> cys + ac + coa"],
  ["HOMOSERINE-SYNTHESIS", "thrA", "asp + atp + 2 nadph -> hom + adp + pi + 2 nadp"],
  ["THREONINE-SYNTHESIS", "thrC", "hom + atp -> thr + adp + pi"],
  ["METHIONINE-SYNTHESIS", "metE", "hom + succoa + cys + mlthf + nadh -> met + succ + coa + pyr + nh4 + thf + nad"],
  ["DIAMINOPIMELATE-SYNTHESIS", "dapA", "asp + pyr + glu + succoa + atp + 2 nadph -> dap + akg + succ + coa + adp + pi + 2 nadp"],
  ["LYSINE-SYNTHESIS", "lysA", "dap -> lys + co2"],
  ["ISOLEUCINE-SYNTHESIS", "ilvA", "thr + pyr + glu + nadph -> ile + akg + nh4 + co2 + nadp"],
  ["KETOISOVALERATE-SYNTHESIS", "ilvC", "2 pyr + nadph -> kiv + co2 + nadp"],
  ["VALINE-SYNTHESIS", "ilvE", "kiv + glu <-> val + akg"],
  ["LEUCINE-SYNTHESIS", "leuA", "kiv + accoa + glu + nad -> leu + akg + coa + co2 + nadh"],
  ["PROLINE-SYNTHESIS", "proA", "glu + atp + 2 nadph -> pro + adp + pi + 2 nadp"],
  ["CARBAMOYL-P-SYNTHESIS", "carB", "gln + co2 + 2 atp -> cbp + glu + 2 adp + pi"],
  ["ORNITHINE-SYNTHESIS", "argA", "2 glu + accoa + atp + nadph -> orn + akg + ac + coa + adp + pi + nadp"],
  ["ARGININE-SYNTHESIS", "argG", "orn + cbp + asp + atp -> arg + fum + amp + ppi + pi"],
  ["CHORISMATE-SYNTHESIS", "aroC", "2 pep + e4p + atp + nadph -> chor + adp + 4 pi + nadp"],
  ["PHENYLALANINE-SYNTHESIS", "pheA", "chor + glu -> phe + akg + co2"],
  ["TYROSINE-SYNTHESIS", "tyrA", "chor + glu + nad -> tyr + akg + co2 + nadh"],
  ["TRYPTOPHAN-SYNTHESIS", "trpB", "chor + gln + prpp + ser -> trp + glu + pyr + gap + co2 + ppi"],
  ["HISTIDINE-SYNTHESIS", "hisG", "prpp + atp + gln + 2 nad -> his + aicar + akg + 2 nadh + 2 ppi + pi"],
];

// prettier-ignore
const NUCLEOTIDE_SYNTHESIS: Reaction[] = [
  ["PRPPSYN-RXN", "prs", "r5p + atp -> prpp + amp"],
  ["AICAR-SYNTHESIS", "purF", "prpp + 2 gln + gly + asp + fthf + co2 + 5 atp -> aicar + 2 glu + fum + thf + 5 adp + 5 pi + ppi"],
  ["IMP-SYNTHESIS", "purH", "aicar + fthf -> imp + thf"],
  ["AMP-SYNTHESIS", "purA", "imp + asp + gtp -> amp + fum + gdp + pi"],
  ["GMP-SYNTHESIS", "guaB", "imp + gln + nad + atp -> gmp + glu + nadh + amp + ppi"],
  ["UMP-SYNTHESIS", "pyrB", "cbp + asp + prpp + q8 -> ump + co2 + ppi + pi + q8h2"],
  ["UMP-SYNTHESIS-ANAEROBIC", "pyrB", "cbp + asp + prpp + mq -> ump + co2 + ppi + pi + mqh2"],
  ["CTPSYN-RXN", "pyrG", "utp + gln + atp -> ctp + glu + adp + pi"],
  ["ADENYL-KIN-RXN", "adk", "amp + atp <-> 2 adp"],
  ["GUANYL-KIN-RXN", "gmk", "gmp + atp <-> gdp + adp"],
  ["UMPKI-RXN", "pyrH", "ump + atp <-> udp + adp"],
  ["CMPKI-RXN", "cmk", "cmp + atp <-> cdp + adp"],
  ["GDPKIN-RXN", "ndk adk", "gdp + atp <-> gtp + adp"],
  ["UDPKIN-RXN", "ndk adk", "udp + atp <-> utp + adp"],
  ["CDPKIN-RXN", "ndk adk", "cdp + atp <-> ctp + adp"],
  ["DATP-SYNTHESIS", "nrdA", "atp + nadph -> datp + nadp"],
  ["DCTP-SYNTHESIS", "nrdA", "ctp + nadph -> dctp + nadp"],
  ["DGTP-SYNTHESIS", "nrdA", "gtp + nadph -> dgtp + nadp"],
  ["TTP-SYNTHESIS", "thyA", "utp + mlthf + 2 nadph + 2 atp -> dttp + thf + 2 nadp + 2 adp + ppi"],
  ["GDPPYPHOSKIN-RXN", "relA spoT", "gdp + atp -> ppgpp + amp"],
  ["PPGPPSYN-RXN", "spoT", "ppgpp -> gdp + ppi"],
  ["NAD-SYNTHESIS", "nadA", "asp + dhap + prpp + nh4 + fum + 2 atp -> nad + succ + co2 + amp + 3 ppi + pi"],
  ["NAD-KIN-RXN", "nadK", "nad + atp -> nadp + adp"],
  ["COA-SYNTHESIS", "coaA", "kiv + mlthf + asp + cys + nadph + 5 atp -> coa + thf + 2 co2 + nadp + 2 amp + 2 adp + 3 ppi"],
];

// prettier-ignore
const ENVELOPE_SYNTHESIS: Reaction[] = [
  ["PALMITATE-SYNTHESIS", "fabB", "8 accoa + 7 atp + 14 nadph -> palmcoa + 7 coa + 7 adp + 7 pi + 14 nadp"],
  ["GLYCEROL-3P-SYNTHESIS", "gpsA", "dhap + nadph -> glyc3p + nadp"],
  ["PE-SYNTHESIS", "pssA", "2 palmcoa + glyc3p + ser + ctp -> pe + 2 coa + co2 + cmp + ppi"],
  ["PG-SYNTHESIS", "pgsA", "2 palmcoa + 2 glyc3p + ctp -> pg + 2 coa + cmp + ppi + pi"],
  ["UDP-GLCNAC-SYNTHESIS", "glmS", "f6p + gln + accoa + utp -> uacgam + glu + coa + ppi"],
  ["MUREIN-SYNTHESIS", "murA", "2 uacgam + pep + 2 ala + glu + dap + nadph + 5 atp -> murein + udp + ump + nadp + 5 adp + 7 pi"],
  ["LIPID-A-SYNTHESIS", "lpxC", "2 uacgam + 2 ru5p + 2 pep + 41 accoa + 2 ctp + 36 atp + 66 nadph -> lps + 2 ac + 41 coa + udp + ump + 2 cmp + 36 adp + 2 ppi + 39 pi + 66 nadp"],
  ["GLYCOGEN-SYNTHESIS", "glgC", "g6p + atp -> glycogen + adp + ppi"],
  ["PUTRESCINE-SYNTHESIS", "speC", "orn -> ptrc + co2"],
  ["GLUTATHIONE-SYNTHESIS", "gshA", "glu + cys + gly + 2 atp -> gsh + 2 adp + 2 pi"],
];

// Each acid has one way across. A second, with other protons, would make the pair a free pump.
// prettier-ignore
const TRANSPORT: Reaction[] = [
  ["WATER-DIFFUSION", "", "h2o[p] <-> h2o"],
  ["OXYGEN-DIFFUSION", "", "o2[p] <-> o2"],
  ["CO2-DIFFUSION", "", "co2[p] <-> co2"],
  ["ETHANOL-DIFFUSION", "", "etoh -> etoh[p]"],
  ["ACETATE-SYMPORT", "", "ac[p] + h[p] <-> ac"],
  ["LACTATE-SYMPORT", "", "lac -> lac[p] + h[p]"],
  ["FORMATE-SYMPORT", "focA", "for -> for[p] + h[p]"],
  ["SUCCINATE-SYMPORT", "dctA", "succ[p] + 2 h[p] <-> succ"],
  ["PHOSPHATE-SYMPORT", "pitA", "pi[p] + h[p] <-> pi"],
  ["SULFATE-IMPORT", "cysA", "so4[p] + atp -> so4 + adp + pi"],
  ["POTASSIUM-IMPORT", "trkA", "k[p] + h[p] -> k"],
  ["MAGNESIUM-IMPORT", "corA", "mg[p] -> mg"],
  ["IRON-IMPORT", "feoB", "fe[p] + atp -> fe + adp + pi"],
];

/** Selenocysteine is taken straight into the cytosol, as in the genome-scale model. */
export const IMPORTED_AMINO_ACIDS = Object.values(AMINO_ACIDS)
  .map(([name]) => name)
  .filter((name) => name !== "sec");

/** One carrier stands for all the amino-acid transporters. */
const AMINO_ACID_IMPORT = IMPORTED_AMINO_ACIDS.map((name): Reaction => [
  `${name.toUpperCase()}-IMPORT`,
  "livJ",
  `${name}[p] + atp -> ${name} + adp + pi`,
]);

export const REACTIONS: Reaction[] = [
  ...CENTRAL,
  ...ENERGY,
  ...AMINO_ACID_SYNTHESIS,
  ...NUCLEOTIDE_SYNTHESIS,
  ...ENVELOPE_SYNTHESIS,
  ...TRANSPORT,
  ...AMINO_ACID_IMPORT,
];
