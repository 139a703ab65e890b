import { shippedFiles } from "../files.js";

/** What prelude.h leaves out of bits/stdc++.h is slow to read, so each header comes only if the source names something of it. */
const RARE: Record<string, RegExp> = {
  any: /\bany(_cast)?\b/,
  cinttypes: /\b(PRI|SCN)[diux]\d/,
  cstdarg: /\bva_list\b/,
  forward_list: /\bforward_list\b/,
  regex: /\bregex\b/,
  valarray: /\bvalarray\b/,
  variant: /\bvariant\b/,
};

const includeAll = (headers: string[]) => headers.map((header) => `#include <${header}>\n`).join("");

const EXTENSIONS =
  `ext/pb_ds/assoc_container.hpp ext/pb_ds/tree_policy.hpp ext/pb_ds/detail/standard_policies.hpp
  ext/pb_ds/hash_policy.hpp ext/pb_ds/priority_queue.hpp ext/pb_ds/trie_policy.hpp ext/pb_ds/tag_and_trait.hpp ext/rope ext/numeric
  immintrin.h x86intrin.h emmintrin.h xmmintrin.h smmintrin.h nmmintrin.h`.split(/\s+/);

const [EXTENSION_NAMES = ""] = Object.values(shippedFiles("wasm/cpp/gnu-extensions.h"));

/** The headers that g++ has and we stand in for, by their paths. */
export function gnuHeaders(source: string): Record<string, string> {
  const extension = includeAll(["gnu-extensions.h"]);
  return {
    ...Object.fromEntries(EXTENSIONS.map((name) => [`include/${name}`, extension])),
    "include/gnu-extensions.h": EXTENSION_NAMES,
    "include/bits/stdc++.h": bitsHeader(source),
    "include/bits/extc++.h": includeAll(["bits/stdc++.h"]) + extension,
  };
}

function bitsHeader(source: string): string {
  return `#pragma once\n${includeAll(Object.keys(RARE).filter((header) => RARE[header]?.test(source)))}`;
}
