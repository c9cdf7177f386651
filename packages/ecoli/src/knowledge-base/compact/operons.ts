/**
 * Genes are in the order of transcription, each as `symbol:length` in amino acids. `copies` is a round
 * figure for each protein in a newborn on glucose, and `*n` translates one gene n times as well.
 * Only the proportions matter, and the fit adjusts those of ribosomes and RNA polymerase.
 */
export type ProteinOperon = [minute: number, strand: "+" | "-", copies: number, genes: string];

// prettier-ignore
const MACHINERY: ProteinOperon[] = [
  [74.3, "-", 18000, "rpsJ:103 rplC:209 rplD:201 rplW:100 rplB:273 rpsS:92 rplV:110 rpsC:233 rplP:136 rpmC:63 rpsQ:84"],
  [74.2, "-", 18000, "rplN:123 rplX:104 rplE:179 rpsN:101 rpsH:130 rplF:177 rplR:117 rpsE:167 rpmD:59 rplO:144 rpmJ:38"],
  [74.1, "-", 18000, "rpsM:118 rpsK:129 rpsD:206 rpoA:329*0.35 rplQ:127"],
  [74.8, "-", 18000, "rpsL:124 rpsG:179 fusA:704"],
  [90.0, "+", 18000, "rplK:142 rplA:234"],
  [90.1, "+", 18000, "rplJ:165 rplL:121*4"],
  [95.3, "+", 18000, "rpsF:131 rpsR:75 rplI:149"],
  [59.1, "-", 18000, "rpsP:82 rplS:115"],
  [72.7, "-", 18000, "rplM:142 rpsI:130"],
  [71.8, "-", 18000, "rplU:103 rpmA:85"],
  [82.1, "-", 18000, "rpmB:78 rpmG:55"],
  [38.7, "-", 18000, "rpmI:65 rplT:118"],
  [4.1,  "+", 18000, "rpsB:241 tsf:283"],
  [20.7, "+", 18000, "rpsA:557"],
  [71.3, "-", 18000, "rpsO:89"],
  [0.4,  "-", 18000, "rpsT:87"],
  [69.2, "+", 18000, "rpsU:71"],
  [49.1, "+", 18000, "rplY:94"],
  [88.9, "+", 18000, "rpmE:70"],
  [24.7, "+", 18000, "rpmF:57"],
  [83.7, "+", 18000, "rpmH:46"],
  [90.2, "+", 15000, "rpoB:1342*0.2 rpoC:1407*0.2"],
];

// prettier-ignore
const CENTRAL_METABOLISM: ProteinOperon[] = [
  [24.9, "+", 3000,  "ptsG:477"],
  [91.2, "+", 3000,  "pgi:549"],
  [88.5, "+", 2000,  "pfkA:320"],
  [96.0, "-", 1000,  "fbp:332"],
  [66.1, "-", 10000, "pgk:387 fbaA:359"],
  [88.6, "-", 5000,  "tpiA:255"],
  [40.1, "+", 25000, "gapA:331"],
  [16.9, "-", 6000,  "gpmA:250"],
  [62.6, "-", 1500,  "pyrG:545 eno:432*8"],
  [37.8, "+", 3000,  "pykF:470"],
  [41.7, "+", 1000,  "pykA:480"],
  [38.4, "-", 1000,  "ppsA:792"],
  [2.6,  "+", 5000,  "aceE:887 aceF:630 lpd:474"],
  [41.6, "-", 1000,  "zwf:491"],
  [45.2, "-", 4000,  "gnd:468"],
  [75.7, "-", 1000,  "rpe:225"],
  [65.9, "-", 1500,  "rpiA:219"],
  [66.3, "-", 3000,  "tktA:663"],
  [0.2,  "+", 5000,  "talB:317"],
  [16.2, "-", 6000,  "gltA:427"],
  [2.8,  "+", 5000,  "acnB:865"],
  [25.7, "+", 15000, "icd:416"],
  [16.3, "+", 2000,  "sdhA:588 sucA:933 sucB:405*2 sucC:388*2 sucD:289*2"],
  [36.3, "-", 2000,  "fumA:548"],
  [72.9, "-", 12000, "mdh:312"],
  [90.8, "+", 2000,  "aceB:533 aceA:434*3"],
  [89.4, "-", 2500,  "ppc:883"],
  [76.1, "+", 1000,  "pck:540"],
  [55.5, "-", 1000,  "maeB:759"],
  [51.7, "-", 1200,  "nuoF:445 nuoG:908"],
  [9.7,  "-", 2000,  "cyoA:315 cyoB:663"],
  [84.4, "-", 2500,  "atpB:271 atpF:156*2 atpA:513*3 atpG:287 atpD:460*3"],
  [36.1, "-", 1000,  "pntA:510"],
  [89.6, "-", 500,   "sthA:466"],
  [95.9, "-", 5000,  "ppa:176"],
  [20.5, "-", 500,   "focA:285 pflB:760*6"],
  [52.0, "+", 2000,  "ackA:400 pta:714"],
  [27.9, "-", 3000,  "adhE:891"],
  [31.0, "-", 500,   "ldhA:329"],
  [94.4, "-", 500,   "frdA:602"],
  [92.6, "-", 300,   "fdhF:715"],
];

// prettier-ignore
const BIOSYNTHESIS: ProteinOperon[] = [
  [39.7, "+", 3000,  "gdhA:447"],
  [87.4, "-", 7000,  "glnA:469"],
  [72.3, "+", 2500,  "gltB:1486"],
  [53.8, "-", 1000,  "alaC:412"],
  [21.2, "-", 5000,  "aspC:396"],
  [15.0, "-", 1500,  "asnB:554"],
  [65.8, "-", 5000,  "serA:410"],
  [57.8, "-", 8000,  "glyA:417"],
  [65.6, "-", 1000,  "gcvP:957"],
  [12.0, "-", 800,   "folD:288"],
  [27.7, "-", 600,   "purU:280"],
  [62.2, "-", 2500,  "cysI:570"],
  [81.5, "-", 600,   "gpsA:339 cysE:273"],
  [0.0,  "+", 2500,  "thrA:820 thrC:428"],
  [86.4, "+", 25000, "metE:753"],
  [56.0, "-", 2000,  "dapA:292"],
  [64.1, "-", 800,   "lysA:420"],
  [85.2, "+", 2000,  "ilvE:309 ilvA:514"],
  [85.3, "+", 15000, "ilvC:491"],
  [1.8,  "-", 2500,  "leuA:523"],
  [5.6,  "+", 1000,  "proA:417"],
  [0.7,  "+", 2500,  "carB:1073"],
  [63.5, "+", 500,   "argA:443"],
  [71.5, "+", 4000,  "argG:447"],
  [52.7, "-", 1000,  "aroC:361"],
  [59.0, "+", 1000,  "pheA:386"],
  [58.9, "-", 800,   "tyrA:373"],
  [28.4, "-", 2000,  "trpB:397"],
  [45.0, "+", 2000,  "hisG:299"],
  [27.2, "-", 2500,  "prs:315"],
  [52.3, "-", 1200,  "purF:505"],
  [90.6, "-", 2500,  "purH:529"],
  [94.9, "+", 4000,  "purA:432"],
  [56.7, "-", 3000,  "guaB:488"],
  [96.3, "-", 5000,  "pyrB:311"],
  [10.7, "+", 4000,  "adk:214"],
  [82.3, "+", 500,   "gmk:207 spoT:702"],
  [4.2,  "+", 1200,  "pyrH:241"],
  [20.6, "+", 600,   "cmk:227"],
  [57.0, "-", 4000,  "ndk:143"],
  [50.5, "+", 800,   "nrdA:761"],
  [63.8, "-", 600,   "thyA:264"],
  [62.7, "-", 400,   "relA:744"],
  [16.8, "+", 500,   "nadA:347"],
  [59.3, "+", 500,   "nadK:292"],
  [89.9, "-", 500,   "coaA:316"],
  [52.6, "-", 5000,  "fabB:406"],
  [58.6, "+", 600,   "pssA:451"],
  [42.9, "-", 500,   "pgsA:182"],
  [84.3, "-", 1500,  "glmS:609"],
  [71.9, "-", 1000,  "murA:419"],
  [2.3,  "+", 600,   "lpxC:305"],
  [76.9, "-", 600,   "glgC:431"],
  [66.9, "-", 500,   "speC:711"],
  [60.6, "-", 600,   "gshA:518"],
];

// prettier-ignore
const TRANSPORTERS: ProteinOperon[] = [
  [79.3, "-", 800,  "dctA:428"],
  [78.4, "+", 600,  "pitA:499"],
  [54.7, "-", 1000, "cysA:365"],
  [73.9, "+", 500,  "trkA:458"],
  [86.2, "+", 800,  "corA:316"],
  [76.3, "+", 500,  "feoB:773"],
  [77.5, "-", 8000, "livJ:367"],
];

/** These have no role in the model but their mass. Each `sector` stands for hundreds of genes. */
// prettier-ignore
const BULK: ProteinOperon[] = [
  [74.7, "-", 70000,  "tufA:394"],
  [89.8, "+", 50000,  "tufB:394"],
  [94.2, "+", 18000,  "groS:97 groL:548"],
  [0.3,  "+", 12000,  "dnaK:638"],
  [9.8,  "+", 12000,  "tig:432"],
  [13.8, "+", 30000,  "ahpC:187"],
  [90.5, "+", 25000,  "hupA:90"],
  [24.8, "+", 40000,  "acpP:78"],
  [21.9, "-", 60000,  "ompA:346"],
  [49.8, "-", 40000,  "ompC:367"],
  [37.9, "+", 120000, "lpp:78"],
  [7.8,  "-", 300,    "lacZ:1024"],
  [3,    "+", 40000,  "sectorTranslationA:560 sectorTranslationB:380"],
  [68,   "-", 40000,  "sectorTranslationC:640 sectorTranslationD:210"],
  [11,   "+", 45000,  "sectorMetabolismA:420 sectorMetabolismB:310"],
  [44,   "-", 45000,  "sectorMetabolismC:480 sectorMetabolismD:270"],
  [80,   "+", 45000,  "sectorMetabolismE:390 sectorMetabolismF:340"],
  [18,   "-", 45000,  "sectorTransportA:330 sectorTransportB:450"],
  [61,   "+", 45000,  "sectorEnvelopeA:360 sectorEnvelopeB:190"],
  [98,   "+", 40000,  "sectorInformationA:520 sectorInformationB:160"],
  [33,   "-", 50000,  "sectorStressA:240 sectorStressB:150"],
];

export const PROTEIN_OPERONS: ProteinOperon[] = [
  ...MACHINERY,
  ...CENTRAL_METABOLISM,
  ...BIOSYNTHESIS,
  ...TRANSPORTERS,
  ...BULK,
];

/**
 * In minutes, by an operon's first gene; the others' are drawn. The fit does not count transcripts
 * cut before their last gene is read, which on this longest one would cost a quarter of the
 * polymerases. The genome-scale fit makes it stable too.
 */
export const MRNA_HALF_LIVES: Record<string, number> = { rpoB: 30 };

/** The one protein that holds selenocysteine, and at which residue. */
export const SELENOPROTEIN = { symbol: "fdhF", residue: 140 };

/** Proteins outside the cytosol. */
export const LOCATIONS = {
  "CCO-PM-BAC-NEG": "ptsG cyoA cyoB atpB atpF pntA focA pgsA dctA pitA corA feoB",
  "CCO-PERI-BAC": "livJ",
  "CCO-OUTER-MEM": "ompA ompC lpp",
};

/** `perRibosome` is the level of each tRNA, unless an rRNA operon sets it. */
export type RnaOperon = [minute: number, strand: "+" | "-", genes: string, perRibosome?: number];

// prettier-ignore
export const RNA_OPERONS: RnaOperon[] = [
  [87.0, "+", "rrsA ileT alaT rrlA rrfA"],
  [89.7, "+", "rrsB gltT rrlB rrfB"],
  [84.9, "+", "rrsC gltU rrlC rrfC aspT trpT"],
  [73.8, "-", "rrsD ileU alaU rrlD rrfD"],
  [90.7, "+", "rrsE gltV rrlE rrfE"],
  [58.8, "-", "rrsG gltW rrlG rrfG"],
  [4.8,  "+", "rrsH ileV alaV rrlH rrfH aspU"],
  [63.4, "+", "metZ metW metV", 0.15],
  [94.6, "+", "glyV glyX glyY", 0.25],
  [99.2, "-", "leuQ leuP leuV", 0.25],
  [54.3, "+", "valU valX valY lysV", 0.2],
  [16.7, "+", "lysT valT lysW", 0.15],
  [85.8, "+", "argX hisR leuT proM", 0.15],
  [89.8, "+", "thrU tyrU glyT thrT", 0.25],
  [15.1, "-", "metT leuW glnU glnW", 0.15],
  [60.7, "-", "serV argV argY argZ", 0.25],
  [42.8, "-", "glyW cysT leuZ", 0.2],
  [54.2, "-", "alaW alaX", 0.1],
  [44.0, "+", "asnT", 0.12],
  [44.4, "+", "asnU", 0.12],
  [94.0, "-", "pheU", 0.1],
  [67.0, "+", "pheV", 0.1],
  [22.2, "-", "serT", 0.2],
  [79.9, "-", "proK", 0.15],
  [82.6, "+", "selC", 0.04],
];

/** nt, by the first three letters of the symbol. */
export const RRNA_LENGTHS: Record<string, number> = { rrs: 1542, rrl: 2904, rrf: 120 };
export const TRNA_LENGTH = 76;

/** Subunits by gene. A prefix with `*` is every protein whose symbol starts so. */
export const COMPLEXES: Record<string, Record<string, number>> = {
  "APORNAP-CPLX": { rpoA: 2, rpoB: 1, rpoC: 1 },
  "CPLX0-3953": { rrsA: 1, "rps*": 1 },
  "CPLX0-3962": { rrlA: 1, rrfA: 1, "rpl*": 1, "rpm*": 1, rplL: 4 },
  "E3-CPLX": { lpd: 2 },
  "PYRUVATEDEH-CPLX": { aceE: 24, aceF: 24, "E3-CPLX": 6 },
  "2OXOGLUTARATEDEH-CPLX": { sucA: 12, sucB: 24, "E3-CPLX": 6 },
  SUCCCOASYN: { sucC: 2, sucD: 2 },
  "NADH-DHI-CPLX": { nuoF: 1, nuoG: 1 },
  "CYT-O-UBIOX-CPLX": { cyoA: 1, cyoB: 1 },
  "ATPSYN-CPLX": { atpB: 1, atpF: 2, atpA: 3, atpG: 1, atpD: 3 },
  "GAPDH-A-CPLX": { gapA: 4 },
  "GLUTAMINESYN-OLIGOMER": { glnA: 12 },
  "GROEL-GROES-CPLX": { groL: 14, groS: 7 },
  "BETAGALACTOSID-CPLX": { lacZ: 4 },
};
