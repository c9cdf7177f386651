import { DATA_COMMIT, type DataSet } from "../locate.js";
import { ANTIBIOTICS, type Checksum, KNOWLEDGE_BASE, LICENCE, VALIDATION } from "./checksums.js";

export const DATA_URL = `https://raw.githubusercontent.com/CovertLab/vEcoli/${DATA_COMMIT}/`;

export interface DataFile {
  /** In the cache, as in `ecoli-kb/genes.tsv`. */
  path: string;
  /** In vEcoli's repository. */
  upstream: string;
  bytes: number;
  sha256: string;
}

function dataSet(name: DataSet, folder: string, files: Checksum[]): DataFile[] {
  const locate = (prefix: string, [path, bytes, sha256]: Checksum): DataFile => ({
    path: `${name}/${path}`,
    upstream: prefix + path,
    bytes,
    sha256,
  });
  return [locate("", LICENCE), ...files.map((file) => locate(`${folder}/`, file))];
}

export function publishedFiles(): DataFile[] {
  return [
    ...dataSet("ecoli-kb", "reconstruction/ecoli/flat", KNOWLEDGE_BASE),
    ...dataSet("ecoli-validation", "validation/ecoli/flat", VALIDATION),
    ...dataSet("ecoli-antibiotics", "data/marA_binding", ANTIBIOTICS),
  ];
}
