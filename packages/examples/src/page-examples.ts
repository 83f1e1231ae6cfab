import type { Chain } from "./chain.js";

interface PageExamples {
  /** What `restore` continues, by runtime. */
  chains: Map<string, Chain>;
  /** The language of the last example that had `store`. */
  storedLanguage?: string;
  /** How often each cache key has been used, since two equal examples may print different things. */
  uses: Map<string, number>;
}

/** For `page.state`. */
export const pageExamples = (): PageExamples => ({ chains: new Map(), uses: new Map() });
