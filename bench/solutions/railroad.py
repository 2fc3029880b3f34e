# The method of baseline.cpp. Its total is in a global, which the contest allows.

from operator import itemgetter

total = 0


def plan_roller_coaster(s, t):
    global total
    events = [(speed, 1, i) for i, speed in enumerate([*s, 10**9])]
    events += [(speed, -1, i) for i, speed in enumerate([*t, 1])]
    events.sort(key=itemgetter(0))
    parent = list(range(len(s) + 1))

    def join(a, b):
        while a != parent[a]:
            parent[a] = a = parent[parent[a]]
        while b != parent[b]:
            parent[b] = b = parent[parent[b]]
        parent[a] = b
        return a != b

    flow, gaps = 0, []
    for (speed, change, low), (above, _, high) in zip(events, events[1:]):
        flow += change
        width = above - speed
        total += max(0, flow) * width
        if flow or not width:
            join(low, high)
        else:
            gaps.append((width, low, high))
    gaps.sort(key=itemgetter(0))
    return total + sum(width for width, low, high in gaps if join(low, high))
