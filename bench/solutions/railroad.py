# A right solution, as a student might write it. Its total is in a global, which the contest allows.

total = 0


def plan_roller_coaster(s, t):
    global total
    speeds = sorted({1, *s, *t})
    place = {speed: i for i, speed in enumerate(speeds)}
    parent = list(range(len(speeds)))
    change = [0] * len(speeds)

    def join(a, b):
        while a != parent[a]:
            parent[a] = a = parent[parent[a]]
        while b != parent[b]:
            parent[b] = b = parent[parent[b]]
        parent[a] = b
        return a != b

    for entry, leave in zip(s, t):
        a, b = place[entry], place[leave]
        change[a] += 1
        change[b] -= 1
        join(a, b)
    flow, gaps = -1, []
    for i in range(len(speeds) - 1):
        flow += change[i]
        width = speeds[i + 1] - speeds[i]
        if flow:
            join(i, i + 1)
            total += max(0, flow) * width
        else:
            gaps.append((width, i))
    return total + sum(width for width, i in sorted(gaps) if join(i, i + 1))
