"""The scheduling and puzzle examples, with logical constraints."""

from itertools import combinations, pairwise, permutations, product
from types import SimpleNamespace

from example import Example, item, table, upto
from nlexpr import alldiff, atleast, atmost, if_then_else, implies, total


class Jobshop(Example):
    kind, method = "logic", "enumeration"
    jobs = ("gear", "shaft", "valve")
    data = SimpleNamespace(
        JOB=jobs,
        M=3,
        machine=table(jobs, upto(3), (1, 2, 3), (1, 3, 2), (2, 1, 3)),
        span=table(jobs, upto(3), (4, 3, 5), (3, 6, 2), (5, 4, 3)),
    )

    def build(self, m, d):
        horizon = sum(d.span.values())
        start = {step: m.var(item("Start", *step), 0, horizon) for step in d.span}
        end = {step: start[step] + d.span[step] for step in start}
        finish = m.var("Finish", 0, horizon)
        m.minimize(finish, "Makespan")
        for j, s in product(d.JOB, upto(d.M - 1)):
            m.add(end[j, s] <= start[j, s + 1], item("Order", j, s))
        for j in d.JOB:
            m.add(end[j, d.M] - finish <= 0, item("Last", j))
        for a, b in combinations(start, 2):
            if d.machine[a] == d.machine[b]:
                m.require((end[a] - start[b] <= 0) | (end[b] - start[a] <= 0), item("Apart", *a, *b))

    def optimum(self, d):
        def makespan(turns):
            free, done = dict.fromkeys([*d.JOB, *upto(d.M)], 0), dict.fromkeys(d.JOB, 0)
            for job in turns:
                done[job] += 1
                machine = d.machine[job, done[job]]
                free[job] = free[machine] = max(free[job], free[machine]) + d.span[job, done[job]]
            return max(free.values())

        return min(map(makespan, set(permutations(d.JOB * d.M))))


class Roster(Example):
    kind, method = "logic", "enumeration"
    data = SimpleNamespace(
        days=7,
        people=3,
        dislike=table(upto(7), upto(3), (1, 6, 4), (2, 5, 7), (1, 8, 3), (3, 7, 2), (2, 9, 4), (4, 6, 1), (1, 7, 8)),
        fewest=2,
        most=3,
    )

    def build(self, m, d):
        duty = {day: m.integer(item("Duty", day), 1, d.people) for day in upto(d.days)}
        m.minimize(total(if_then_else(duty[day] == p, cost, 0) for (day, p), cost in d.dislike.items()), "Grumbling")
        for day in upto(d.days - 1):
            m.require(duty[day] != duty[day + 1], item("Rest", day))
        for name, limit, number in (("Enough", atleast, d.fewest), ("NotTooMany", atmost, d.most)):
            for p in upto(d.people):
                m.require(limit(number, [person == p for person in duty.values()]), item(name, p))
        m.require(implies(duty[d.days] == 1, duty[1] == 2), "Weekend")

    def optimum(self, d):
        return min(
            sum(d.dislike[turn] for turn in enumerate(duty, 1))
            for duty in product(upto(d.people), repeat=d.days)
            if all(a != b for a, b in pairwise(duty))
            and all(d.fewest <= duty.count(p) <= d.most for p in upto(d.people))
            and (duty[-1] != 1 or duty[0] == 2)
        )


class Queens(Example):
    kind, method = "logic", "enumeration"
    data = SimpleNamespace(n=8)

    def build(self, m, d):
        row = {c: m.integer(item("Row", c), 1, d.n) for c in upto(d.n)}
        m.minimize(total(c * c * row[c] for c in row), "Moment")
        m.require(alldiff(row.values()), "Rows")
        m.require(alldiff(row[c] + c for c in row), "Rising")
        m.require(alldiff(row[c] - c for c in row), "Falling")

    def optimum(self, d):
        boards = (list(enumerate(rows, 1)) for rows in permutations(upto(d.n)))
        safe = (b for b in boards if len({r + c for c, r in b}) == len({r - c for c, r in b}) == d.n)
        return min(sum(c * c * r for c, r in board) for board in safe)


def number(word, digits):
    return sum(10**place * digits[letter] for place, letter in enumerate(reversed(word)))


class Money(Example):
    kind, method = "logic", "enumeration"
    data = SimpleNamespace(LETTER=tuple("SENDMORY"))

    def build(self, m, d):
        digit = {c: m.integer(item("D", c), 0, 9) for c in d.LETTER}
        m.minimize(number("MONEY", digit), "Money")
        m.add(number("SEND", digit) + number("MORE", digit) == number("MONEY", digit), "Addition")
        m.require(alldiff(digit.values()), "Different")
        m.require((digit["S"] != 0) & (digit["M"] != 0), "Leading")

    def optimum(self, d):
        """M is a carry, and so 1."""
        sums = []
        for s, e, n, dee, o, r, y in permutations([0, *range(2, 10)], 7):
            money = 10000 + 1000 * o + 100 * n + 10 * e + y
            if s and 1000 * (s + 1) + 100 * (e + o) + 10 * (n + r) + dee + e == money:
                sums.append(money)
        return min(sums)


EXAMPLES = [Jobshop(), Roster(), Queens(), Money()]
