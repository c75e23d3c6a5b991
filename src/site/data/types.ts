// What the plugin hands to the pages.

import type {
  AssumptionReport,
  DeclarationReport,
  Reference,
  Statement,
  Status,
} from "../../check/report.ts";
import type { Formed, ShownDeclaration, ShownFile } from "../typeset/shown.ts";

export interface Routes {
  readonly proofs: string;
  readonly lemmas: string;
  readonly graph: string;
  readonly rules: string;
  readonly playground: string;
  readonly converters: string;
  readonly exercises: string;
}

export interface CatalogPage {
  /** From the site's folder of proofs, or `<library>/name.proof`. */
  readonly path: string;
  /** Another path under which reports know the same file. */
  readonly alias?: string;
  /** As an `import` in the root of that folder names it. */
  readonly name: string;
  readonly permalink: string;
  /** An earlier address, which leads on to the permalink. */
  readonly formerLink?: string;
  readonly title: string;
  readonly isLibrary: boolean;
  readonly names: readonly string[];
  /** For each name, the release in which the bundled library gained it; 0 for an author's own. */
  readonly releases: readonly number[];
}

/** The little that every page knows about all the others. */
export interface Catalog {
  readonly routes: Routes;
  readonly pages: readonly CatalogPage[];
  /** The address of all the proofs as one Coq file. Only a built site has it. */
  readonly coq?: string;
}

export type PageDeclaration = ShownDeclaration & { readonly usedBy: readonly Reference[] };

export interface PageFile extends Omit<ShownFile, "blocks"> {
  /** Its imports but the prelude, as a file in the root of the site's folder would write them. */
  readonly header: string;
  readonly blocks: readonly (PageDeclaration | { readonly kind: "prose"; readonly html: string })[];
}

export interface Chapter {
  readonly path: string;
  readonly ok: boolean;
  readonly summary: string;
  readonly results: number;
  readonly definitions: number;
}

export interface IndexEntry {
  readonly path: string;
  readonly name: string;
  readonly kind: DeclarationReport["kind"];
  readonly status: Status;
  readonly statements: readonly Statement[];
  readonly assumptions: readonly AssumptionReport[];
  /** A translation, a relation or a grammar, which has no `statements`. */
  readonly definition?: Formed;
}

export interface GraphNode {
  readonly label: string;
  /** A smaller second line. */
  readonly caption?: string;
  /** What pointing at it shows. */
  readonly title?: string;
  readonly href: string;
  /** Absent for what is drawn in a file's graph only as a neighbour. */
  readonly anchor?: string;
  readonly kind: DeclarationReport["kind"] | "file";
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly GraphNode[];
  /** From the node that is used to the node that uses it. */
  readonly edges: readonly { readonly from: number; readonly to: number; readonly curve: string }[];
}

export interface Dependent {
  readonly path: string;
  readonly name: string;
  readonly kind: GraphNode["kind"];
  /** By their numbers among all declarations. */
  readonly uses: readonly number[];
}

export interface Graphs {
  readonly declarations: readonly Dependent[];
  /** `null` stands for a graph that is too large to draw. */
  readonly files: Drawing | null;
  /** A file has no drawing if none of its results cites another or is cited. */
  readonly results: readonly { readonly path: string; readonly drawing?: Drawing | null }[];
}
