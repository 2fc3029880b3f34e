// What stands around a C or C++ solution: its headers, and a main that reads, calls and prints.

const STANDARD_HEADERS = `cassert cctype cerrno cfloat cinttypes climits cmath cstdarg cstddef cstdint cstdio
  cstdlib cstring ctime algorithm any array atomic bit bitset charconv chrono compare complex concepts deque
  exception forward_list fstream functional initializer_list iomanip ios iosfwd iostream istream iterator
  limits list locale map memory mutex new numbers numeric optional ostream queue random ranges ratio regex set
  span sstream stack stdexcept streambuf string string_view thread tuple type_traits typeinfo unordered_map
  unordered_set utility valarray variant vector`;

/** The headers that the contest supplied, and the one that only GCC's library has. */
export const HEADERS = {
  "bits/stdc++.h": STANDARD_HEADERS.split(/\s+/)
    .map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`)
    .join(""),
  "railroad.h": `#pragma once
#include <vector>
long long plan_roller_coaster(std::vector<int> s, std::vector<int> t);
`,
  "railroad_c.h": `#pragma once
long long plan_roller_coaster(int n, int s[], int t[]);
`,
};

const main = (declaration: string, arrays: string, call: string): string => `#include <stdio.h>
#include <stdlib.h>
${declaration};
int main(void) {
  int n;
  if (scanf("%d", &n) != 1) return 1;
  ${arrays}
  for (int i = 0; i < n; i++) if (scanf("%d %d", &s[i], &t[i]) != 2) return 1;
  printf("%lld\\n", ${call});
  return 0;
}
`;

const vectors = (type: string): string =>
  main(
    `#include <vector>\nlong long plan_roller_coaster(${type}, ${type})`,
    "std::vector<int> s(n), t(n);",
    "plan_roller_coaster(s, t)",
  );

const arrays = (linkage = ""): string =>
  main(
    `${linkage}long long plan_roller_coaster(int, int*, int*)`,
    "int *s = (int*)malloc(n * sizeof(int)), *t = (int*)malloc(n * sizeof(int));",
    "plan_roller_coaster(n, s, t)",
  );

/** One main for each signature that a solution may have. The contest's comes first. */
export const MAINS = {
  "c++": [
    vectors("std::vector<int>"),
    arrays(),
    vectors("const std::vector<int>&"),
    vectors("std::vector<int>&"),
    arrays('extern "C" '),
  ],
  c: [arrays()],
};
