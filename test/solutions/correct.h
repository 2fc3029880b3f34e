// A correct solution, in C that is also C++: a sweep over the speed axis.
#include <stdlib.h>

typedef struct { int key, value; } Pair;
static Pair events[400002], gaps[400002];
static int parent[200001];

static int by_key(const void *a, const void *b) {
  const Pair *x = (const Pair *)a, *y = (const Pair *)b;
  return x->key != y->key ? (x->key > y->key) - (x->key < y->key) : x->value - y->value;
}

static int root(int node) {
  return parent[node] == node ? node : (parent[node] = root(parent[node]));
}

static int join(int event) {
  int low = root(events[event].value / 2), high = root(events[event + 1].value / 2);
  parent[low] = high;
  return low != high;
}

static long long least_track(int n, const int *s, const int *t) {
  long long total = 0;
  int flow = 0, open = 0;
  for (int i = 0; i <= n; i++) {
    Pair entry = {i < n ? s[i] : 1000000000, 2 * i}, leave = {i < n ? t[i] : 1, 2 * i + 1};
    events[2 * i] = entry;
    events[2 * i + 1] = leave;
    parent[i] = i;
  }
  qsort(events, 2 * n + 2, sizeof(Pair), by_key);
  for (int i = 0; i <= 2 * n; i++) {
    Pair gap = {events[i + 1].key - events[i].key, i};
    flow += events[i].value % 2 ? -1 : 1;
    if (flow > 0) total += (long long)flow * gap.key;
    if (flow != 0) join(i);
    else gaps[open++] = gap;
  }
  qsort(gaps, open, sizeof(Pair), by_key);
  for (int i = 0; i < open; i++) total += join(gaps[i].value) ? gaps[i].key : 0;
  return total;
}
