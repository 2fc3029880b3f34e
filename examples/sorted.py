# A wrong solution to try `railroad grade` on: it rides the sections in order of their limits.

n = int(input())
sections = sorted(tuple(map(int, input().split())) for _ in range(n))
print(sum(max(0, t - s) for (_, t), (s, _) in zip(sections, sections[1:])))
