// What tacit's own site and the sites of `tacit site` have in common.

import type { Config, Plugin, PluginConfig } from "@docusaurus/types";
import { join } from "node:path";
import type { SiteAddress } from "../../cli/site-address.ts";
import { routesUnder } from "./catalog.ts";
import tacitProofs from "./index.ts";
import type { Options } from "./options.ts";

const FASTER = {
  rspackBundler: true,
  swcJsLoader: true,
  swcJsMinimizer: true,
  swcHtmlMinimizer: true,
  lightningCssMinimizer: true,
  mdxCrossCompilerCache: true,
  ssgWorkerThreads: true,
  // This cache keeps the fonts' addresses from a build with another base URL.
  rspackPersistentCache: false,
};

/** The styles need no rewriting for the browsers that the site supports, and PostCSS is slow to set up. */
const plainStyles = (): Plugin => ({
  name: "tacit-plain-styles",
  configurePostCss: (options) => ({ ...options, plugins: [], config: false }),
});

const ICON =
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'>" +
  "<rect width='32' height='32' rx='6' fill='#24508f'/>" +
  "<path d='M11 7H6v18h5M21 7h5v18h-5M11 13h10M11 19h10' fill='none' stroke='#fff' stroke-width='2.4'/></svg>";

/** One theme serves light and dark, because its colours are the stylesheet's variables. */
const CODE_THEME = {
  plain: { color: "var(--tacit-ink)", backgroundColor: "var(--tacit-wash)" },
  styles: [
    { types: ["comment"], style: { color: "var(--tacit-muted)", fontStyle: "italic" } },
    { types: ["keyword"], style: { color: "var(--tacit-accent)" } },
    { types: ["string", "function", "class-name"], style: { color: "var(--tacit-word)" } },
    { types: ["variable", "number", "boolean"], style: { color: "var(--tacit-variable)" } },
    { types: ["operator", "punctuation"], style: { color: "var(--tacit-muted)" } },
  ],
};

export interface SiteSettings extends SiteAddress {
  readonly title: string;
  readonly proofs: Options;
  /** More links for the navigation bar, around the plugin's own. */
  readonly before?: readonly object[];
  readonly after?: readonly object[];
  readonly hasDocs?: boolean;
}

/** The index is made from the built pages, so a development server has no search. */
function search(hasDocs: boolean): PluginConfig {
  if (process.env.NODE_ENV !== "production") return null;
  const options = {
    indexDocs: hasDocs,
    indexPages: true,
    // Only a "blog" is indexed heading by heading, which takes a search to the very lemma.
    blogRouteBasePath: ["proofs", "library"],
    ignoreFiles: ["lemmas", "graph", "playground"],
    ignoreCssSelectors: [
      ".tacit-help",
      ".tacit-answer-box",
      ".tacit-hints",
      ".tacit-about",
      ".tacit-verdict",
      ".katex-mathml",
    ],
    removeDefaultStopWordFilter: true,
    searchBarShortcutHint: false,
    // That option puts a page's title into the results as HTML.
    explicitSearchResultPath: false,
  };
  return ["@easyops-cn/docusaurus-search-local", options];
}

export function siteConfig(settings: SiteSettings): Config {
  const { title, url, baseUrl, proofs, before = [], after = [], hasDocs = false } = settings;
  const routes = routesUnder(baseUrl);
  return {
    title,
    baseUrl,
    url,
    staticDirectories: [],
    baseUrlIssueBanner: false,
    onBrokenLinks: "throw",
    onBrokenAnchors: "throw",
    onDuplicateRoutes: "throw",
    future: { v4: { removeLegacyPostBuildHeadAttribute: true }, faster: FASTER },
    headTags: [
      {
        tagName: "link",
        attributes: { rel: "icon", href: `data:image/svg+xml,${encodeURIComponent(ICON)}` },
      },
    ],
    themes: [
      ["@docusaurus/theme-classic", { customCss: join(__dirname, "../styles/book.css") }],
      plainStyles,
      search(hasDocs),
      [tacitProofs, proofs],
    ] as PluginConfig[],
    themeConfig: {
      colorMode: { respectPrefersColorScheme: true },
      prism: { theme: CODE_THEME, additionalLanguages: ["bash", "json", "lua", "toml"] },
      navbar: {
        title,
        items: [
          ...before,
          {
            label: "Proofs",
            to: routes.proofs,
            activeBaseRegex: `^.{${baseUrl.length}}(proofs|library|lemmas|graph|rules)(/|$)`,
          },
          ...(proofs.exercises ? [{ label: "Exercises", to: routes.exercises }] : []),
          { label: "Converters", to: routes.converters },
          { label: "Playground", to: routes.playground },
          ...after,
        ],
      },
    },
  };
}
