"""Checks a Lagshop certificate, by the rules in docs/checking.md, docs/mathematics.md and docs/proof-format.md.
Run python3 check.py FILE, with - for standard input. Exits with 0 if it holds, 1 if not, and 2 if it is unreadable."""
import base64
import hashlib
import json
import re
import sys
from array import array
from bisect import bisect_left, bisect_right
from fractions import Fraction
from functools import cache
from itertools import accumulate, chain, combinations, compress, groupby, islice, repeat, takewhile
from math import ceil, gcd
from typing import Any, Iterator
Job = tuple[int, int, int]  # p1, p2 and delay, in ticks
EARLIER, LOAD, LEAD, PRICES, SPLIT, COUNT, PREFIXES, CELLS, BEGIN, END = range(10)  # the rules, and a nogood's two ends
MISSING = 2**56  # above any number in a proof, and read past its end
FIELDS = """format name jobCount algorithm makespan lowerBound ratio q guarantee worstCase optimal bounds
    exhaustiveBound note proof jobs schedule value witness kind machine job p1 p2 delay start1 start2 s e theta weights
    target prices1 prices2""".split()  # in the checksum's order
TYPES = {str: "format name algorithm note proof checksum kind job", bool: "optimal", int: "machine s e",
         dict: "witness", list: "bounds jobs schedule weights prices1 prices2"}  # the other fields hold any number
TYPE_OF = {name: (kind,) for kind, names in TYPES.items() for name in names.split()}
WITNESSES = {"paper": "", "window": "s e", "arrival": "s", "block": "target", "one-machine": "machine job",
             "threshold": "theta", "weighted": "weights", "price": "target prices1 prices2"}


def require(condition: object, cause: str, error: type[Exception] = AssertionError) -> None:  # ValueError: unreadable
    if not condition:
        raise error(cause)


def fields(item: Any, needed: str, optional: str = "") -> list[Any]:
    require(type(item) is dict, f"an object with the fields {needed} is missing")
    odd = set(needed.split()) ^ (set(item) - set(optional.split()))
    odd |= {name for name in item if type(item[name]) not in TYPE_OF.get(name, (int, Fraction))}
    require(not odd, f"the field {min(odd, default='')[:40]!a} is missing, unknown, malformed or out of range")
    return [item[name] for name in needed.split()]


def written(value: Any) -> str:  # JSON in the one spelling that the checksum covers
    if type(value) is dict:
        return "{" + ",".join(f'"{name}":{written(value[name])}' for name in FIELDS if name in value) + "}"
    if type(value) is list:
        return "[" + ",".join(map(written, value)) + "]"
    if type(value) is Fraction:
        units, decimals = divmod(int(abs(value) * 10**20), 10**20)
        return "-" * (value < 0) + f"{units}.{decimals:020}".rstrip("0").rstrip(".")
    # Only control characters and surrogates keep their escapes, in capitals. A doubled backslash is passed over.
    return re.sub(r"\\\\|\\u(....)", lambda match: match[0] if not match[1] else "\\u" + match[1].upper()
                  if re.match("00[01]|d[89a-f]", match[1]) else chr(int(match[1], 16)), json.dumps(value))


def whole(value: Any, least: int, most: int, what: str) -> int:
    require(value.denominator == 1 and least <= value <= most, f"{what} is not a whole number from {least} to {most}")
    return int(value)


class Cells:  # one side of a price witness; times are in ticks, and prices are per grain
    def __init__(self, lengths: list[int], prices: list[int]) -> None:
        self.grain, self.work, self.prices = gcd(*lengths) or 1, sum(lengths) or 1, prices
        width = ceil(Fraction(grains := self.work // self.grain, whole(len(prices), 1, 4096, "the count of prices")))
        require(len(prices) == ceil(Fraction(grains, width)), "a witness or a step needs one price for each cell")
        require(prices == sorted(prices, reverse=True) and prices[0] <= 2**60 // grains, "prices rise or are too high")
        self.size, self.end = width * self.grain, width * self.grain * len(prices)
        self.sums = [0, *accumulate(price * width for price in prices)]

    def worth(self, time: int) -> int:
        return self.sums[cell := time // self.size] + sum(self.prices[cell:cell + 1]) * (time % self.size // self.grain)

    def pay(self, length: int, deadline: int) -> int:  # prices never rise, so the last cell that is in time is best
        end = min(self.end, ((deadline - self.grain) // self.size + 1) * self.size)
        return self.worth(end) - self.worth(end - length)


def prices_rule_out(jobs: list[Job], target: int, prices: Any, head_ranges: Iterator[tuple[int, int]]) -> bool:
    require(target >= max(sum(job) for job in jobs), "the target of a price witness is below the longest job")
    one, two = (Cells([job[side] for job in jobs], prices[side]) for side in (0, 1))
    step, paid = max(1, (two.size - two.grain) // 4), 0
    rows = sorted((target - delay // step * step, p1, p2, *ends) for (p1, p2, delay), ends in zip(jobs, head_ranges))
    for room, group in groupby(rows, key=lambda row: row[0]):
        # Jobs that fit in a cell pay its price, and so share one list: each cell of side 0, with the last that fits.
        tails = range(room - one.size - one.grain - two.grain, two.size - 1, -one.size)
        pairs = [(x, two.prices[time // two.size if time < two.end else -1]) for x, time in zip(one.prices[1:], tails)]
        for (_, p1, p2, floor, limit), alike in groupby(group):
            heads, grains1, grains2 = [max(p1, floor), min(limit, room - p2)], p1 // one.grain, p2 // two.grain
            later, fits = slice(*(max(0, h - one.grain) // one.size for h in heads)), p1 <= one.size and p2 <= two.size
            heads += [] if fits else range(one.size + one.grain, one.end + 1, one.size)[later]
            payments = [grains1 * x + grains2 * y for x, y in pairs[later]] if fits else []
            paid += min(payments + [one.pay(p1, head) + two.pay(p2, room - head) for head in heads]) * len(list(alike))
    return paid > one.worth(one.work) + two.worth(two.work)


def witness_bound(witness: dict[str, Any], jobs: list[Job], names: list[str], scale: int) -> int:
    def order_makespan(order: list[Job]) -> int:  # machine 1 keeps this order; machine 2 takes jobs as they arrive
        heads = accumulate(job[0] for job in order)
        last_first = sorted(((head + delay, p2) for head, (_, p2, delay) in zip(heads, order)), reverse=True)
        return max(arrival + tail for (arrival, _), tail in zip(last_first, accumulate(p2 for _, p2 in last_first)))

    def block_makespan(jobs: list[Job], target: int) -> int:
        block, short = [job for job in jobs if 2 * sum(job) > target], [job for job in jobs if 2 * sum(job) <= target]
        short.sort(key=lambda job: (False, Fraction(job[0], job[1])) if job[1] else (job[0] > 0, Fraction(1)))
        block += [block.pop(max(range(len(block)), key=lambda i: (block[i][0], i)))] if block else []
        ahead = bisect_right([*accumulate(job[0] for job in short)], target // 2 - sum(job[0] for job in block[:-1]))
        return order_makespan(short[:ahead] + block + short[ahead:])
    kind, n, delays = str(witness.get("kind")), len(jobs), sorted((job[2] for job in jobs), reverse=True)
    require(kind in WITNESSES, "a witness is of no known kind")
    lists = [value for value in fields(witness, "kind " + WITNESSES[kind]) if type(value) is list]
    require(all(type(x) is int and 0 <= x < 2**63 for xs in lists for x in xs), "a weight or a price is out of range")
    if kind in ("paper", "window", "arrival"):
        require(len({job[:2] for job in jobs}) == 1, f"the {kind} bound needs fixed times")
        b, a = sorted(jobs[0][:2])
        if kind == "paper":
            return max(a + b + delays[0], n * a, ceil(Fraction((a + b) * (n + 1), 2) + Fraction(sum(delays), n)))
        s = whole(witness["s"], 1, n, "s")
        if kind == "window":
            e = whole(witness["e"], s, n, "e")
            return ceil(Fraction(a * (s + e) + b * (e - s + 2), 2) + Fraction(sum(delays[s - 1:e]), e - s + 1))
        return ceil(Fraction(sum(sorted(a * r + d for r, d in enumerate(delays, 1))[-s:]), s) + Fraction(b * s + b, 2))
    if kind == "one-machine":
        side, chosen = whole(witness["machine"], 1, 2, "machine") - 1, witness["job"]
        require(chosen in names, "the one-machine witness names no job of the instance")
        rests = {name: job[2] + job[1 - side] for name, job in zip(names, jobs)}
        return rests[chosen] + sum(job[side] for name, job in zip(names, jobs) if rests[name] >= rests[chosen])
    if kind == "threshold":
        theta = whole(witness["theta"] * scale, 0, delays[0], "theta, in ticks,")
        kept = [(p1, p2, theta) for p1, p2, delay in jobs if delay >= theta]
        return order_makespan(sorted(kept, key=lambda job: (0, job[0]) if job[0] <= job[1] else (1, -job[1])))
    if kind == "weighted":
        weights, total = witness["weights"], sum(weight * job[2] for weight, job in zip(witness["weights"], jobs))
        require(len(weights) == n and any(weights), "there must be a weight for each job, and not all 0")
        for side in (0, 1):
            order = sorted(((job[side], w) for job, w in zip(jobs, weights) if w), key=lambda pair: Fraction(*pair))
            total += sum(end * w for end, (_, w) in zip(accumulate(length for length, _ in order), order))
        return ceil(Fraction(total, sum(weights)))
    target = whole(witness["target"] * scale, 0, sum(p1 + p2 for p1, p2, _ in jobs) + delays[0], "a target, in ticks,")
    require(prices_rule_out(jobs, target, lists, repeat((0, target))) if kind == "price" else
            2 * min(block_makespan(shop, target) for shop in (jobs, [(b, a, d) for a, b, d in jobs])) > 3 * target,
            f"the {kind} witness does not rule out its target")
    return target + 1


def proof_items(data: bytes, n: int) -> Iterator[tuple[int, int, Any]]:  # a rule, an index, and what else is given
    pieces = re.finditer(rb"([\0-\x7f]+)|[\x80-\xff]+[\0-\x7f]", data)  # a run of one-byte numbers, or a longer number
    runs = (piece[1] or [sum((byte & 127) << 7 * k for k, byte in enumerate(piece[0]))] for piece in pieces)
    numbers, work, sizes = chain(chain.from_iterable(runs), repeat(MISSING)), 0, array("q")  # sizes: counts of facts
    while (size := next(numbers)) != MISSING:
        require(size <= 2 * n <= 20_000 and len(sizes) < 2_000_000, "the proof has too many jobs, nogoods or facts")
        facts, work = list(islice(numbers, 2 * size)), work + n
        require(not size or max(facts[::2]) < 2 * n, "a fact in the proof names no operation")
        yield BEGIN, len(sizes), facts
        for _ in range(next(numbers)):
            index, rule = divmod(next(numbers), 4)
            given: Any = next(numbers) if rule in (LOAD, LEAD) or (rule == PRICES and index not in (0, 1, 3)) else 0
            if rule == EARLIER:
                valid, work = index < len(sizes), work + (sizes[-1 - index] if index < len(sizes) else 0)
            elif rule != PRICES:
                valid, work = index < 2 * n and given < (n if rule == LEAD else MISSING), work + n
            elif index in (0, 3):
                one, two = ([*islice(numbers, whole(next(numbers), 1, 4096, "cells") if index else n)] for _ in (0, 1))
                rule, given = CELLS if index else PRICES, [list(accumulate(drops[::-1]))[::-1] for drops in (one, two)]
                valid, work = max(one + two) < 2**32 and (rule == CELLS or n <= 1000), work + n * len(one + two) // 2
            elif index == 2:
                rule, count = PREFIXES, whole(given, 0, 12_000_000, "the count of marks in a step")
                given = array("i", takewhile(lambda mark: mark <= count, islice(numbers, count)))
                valid, work = len(given) == count and n <= 18, work + 3**n + 5 * n * count
            else:
                rule, index = (COUNT, 0) if index == 1 else (SPLIT, index - 4)
                valid, work = index < 2 * n and given < MISSING and n <= 64, work + 10 * n
            require(valid and work <= 2_000_000_000, "the proof's steps run out, or one is malformed or past a limit")
            yield rule, index, given
        yield END, len(sizes), facts
        sizes.append(size)
    require(sizes and not sizes[-1] and work <= 2_000_000_000, "the proof has no conclusion, or is too much work")


def wait_at(waits: list[tuple[int, int]], load: int) -> int:  # waits: pairs of a slack and the work due, both rising
    return waits[count - 1][1] if (count := bisect_left(waits, (load,))) else 0


class Replay:  # each operation's floor and limit, for jobs of p1, p2 and room; only an opening has waits
    def __init__(self, jobs: list[Job], waits: list[tuple[int, int]], dominance: bool) -> None:
        self.jobs, self.waits, self.lengths, self.closed = jobs, waits, [p for job in jobs for p in job[:2]], False
        self.floors, self.limits = [-1, -1] * len(jobs), [sum(self.lengths[::2]), sum(self.lengths[1::2])] * len(jobs)
        self.leaders = [[(2 * f + side, 2 * k + side, max(0, jobs[f][2] - jobs[k][2])) for f in range(len(jobs))
                         for k in range(len(jobs)) if self.leads(side, f, k)] if dominance else [] for side in (0, 1)]
        for operation, length in enumerate(self.lengths):
            self.deny(operation, length - 1)

    def deny(self, operation: int, time: int) -> None:
        if time >= self.floors[operation]:
            self.floors[operation], left = time + 1, self.jobs[operation // 2][2] - time - 1
            fit = [left - wait_at(self.waits, time + 1)] if operation % 2 else [max(s, left - w) for s, w in self.waits]
            self.limits[operation ^ 1] = min(self.limits[operation ^ 1], left, *fit)
            self.closed |= time >= self.limits[operation]

    def lower(self, operation: int, limit: int) -> None:
        self.deny(operation ^ 1, self.jobs[operation // 2][2] - limit - 1)

    def leads(self, side: int, f: int, k: int) -> bool:
        i, j = (k, f) if side else (f, k)
        gap1, gap2, e = (of_j - of_i for of_i, of_j in zip(self.jobs[i], self.jobs[j]))
        return gap1 >= max(0, e) and -gap2 >= max(0, -e) and (gap1 != 0 or gap2 != 0 or i < j)

    def settle(self) -> None:  # an operation's best load is at the latest earlier limit with less slack than its length
        unsettled, limits, lengths = {0, 1}, self.limits, self.lengths
        while unsettled and not self.closed:
            side, due, slacks = unsettled.pop(), 0, list[tuple[int, int]]()
            for lowered, other, gap in self.leaders[side]:  # leading is transitive, so one pass is enough
                self.lower(lowered, limits[other] + gap)
            for operation in sorted(range(side, len(limits), 2), key=limits.__getitem__):
                end, due = wait_at(slacks, lengths[operation]) + lengths[operation], due + lengths[operation]
                if end > self.floors[operation]:
                    self.deny(operation, end - 1)
                    unsettled.add(1 - side)
                slacks[bisect_left(slacks, (limits[operation] - due,)):] = [(limits[operation] - due, due)]

    def charge(self, given: list[list[int]]) -> None:  # the price rule; with none given, at the count rule's prices
        lengths, limits, fills, payments = self.lengths, self.limits, [[sum(self.lengths[s::2])] for s in (0, 1)], []
        for side, fill in enumerate(fills):  # a fill ends up as E_0, ..., E_n
            left = sorted(zip(lengths[side::2], limits[side::2]), reverse=True)
            while last := next((pair for pair in left if pair[1] >= fill[0]), None):
                left.remove(last)
                fill.insert(0, fill[0] - last[0])
        one, two = given or ([-end for end in fills[0][1:]], [-end - wait_at(self.waits, end) for end in fills[1][1:]])
        for job, (_, _, room) in enumerate([] if self.closed else self.jobs):
            heads, tails = ([end for start, stop in zip(fill, fill[1:]) if (end := max(stop, start + lengths[o]))
                             <= limits[o]] for o, fill in enumerate(fills, 2 * job))
            spans = [tail + wait_at(self.waits, end) for tail, end in zip(tails, fills[1][1:])]
            fitting = [bisect_right(spans, room - head) for head in heads]  # of these places, the last is the cheapest
            payments.append(array("q", [price + two[count - 1] for price, count in zip(one, fitting) if count]))
        spare = sum(one + two) - sum(least := [min(offers, default=2**63) for offers in payments])
        self.closed |= spare < 0 or any(len(fill) <= len(self.jobs) for fill in fills)  # or a place was left unfilled
        for job, offers in enumerate([] if self.closed else payments):
            places = [place for place, payment in enumerate(offers) if payment <= least[job] + spare]  # on side 0
            for side, first in enumerate((places[0], sum(one[places[-1]] + y > least[job] + spare for y in two))):
                self.deny(2 * job + side, max(fills[side][first + 1], fills[side][first] + lengths[2 * job + side]) - 1)

    def open(self, unit: int) -> list[bool]:  # for each job, whether it may follow the prefix
        @cache
        def cost(first: frozenset[int]) -> int:  # the least of any order; settled limits let one of these jobs be last
            wait = wait_at(self.waits, load := sum(self.jobs[j][1] for j in first)) // unit
            return wait and min(cost(first - {j}) + cut[j][1] * wait for j in first if load <= self.limits[2 * j + 1])
        cut = [(p1 // unit, p2 // unit, room // unit) for p1, p2, room in self.jobs]
        pairs = sum(min(a * d, b * c) + b * d for (a, b, _), (c, d, _) in combinations(cut, 2))
        self.settle()
        self.closed = self.closed or cost(frozenset(range(len(cut)))) + pairs > sum(b * (r - a - b) for a, b, r in cut)
        self.apply(COUNT, 0, None)
        return [floor == p1 and not self.closed for floor, p1 in zip(self.floors[::2], self.lengths[::2])]

    def apply(self, rule: int, operation: int, given: Any) -> None:  # any rule but a split
        (job, side), limits, n = divmod(operation, 2), self.limits, len(self.jobs)
        if rule == EARLIER:
            unmet = [(o, x) for o, x in zip(given[::2], given[1::2]) if limits[o] > x]
            require(len(unmet) <= 1, "a step of the proof uses a nogood of which several facts do not hold")
            self.deny(*unmet[0] if unmet else (0, limits[0]))  # to deny a fact that holds is a contradiction
        elif rule == LOAD:
            work = sum([self.lengths[o] for o in range(side, 2 * n, 2) if limits[o] <= given or o == operation])
            require(work > given, "a load step of the proof has too little work")
            self.deny(operation, work - 1)
        elif rule == LEAD:
            require(self.leads(side, given, job), "a lead step of the proof names a job that does not lead")
            self.lower(2 * given + side, limits[operation] + max(0, self.jobs[given][2] - self.jobs[job][2]))
        elif rule == PRICES:
            self.charge(given)
        elif rule == COUNT:
            self.settle()
            self.charge([])
            self.settle()
        else:
            check_prefixes(self.jobs, iter(given), unit=2 ** max(0, sum(self.lengths).bit_length() - 30))
            self.closed = True


def check_prefixes(jobs: list[Job], marks: Iterator[int], unit: int) -> None:
    def waits_after(order: bytearray) -> list[tuple[int, int]]:  # exact up to the whole load, which caps the limits
        heads, due, waits = accumulate(jobs[job][0] for job in order), 0, list[tuple[int, int]]()
        for deadline, p2 in sorted((jobs[job][2] - head, jobs[job][1]) for job, head in zip(order, heads)):
            slack = max(-1, min(deadline - (due := due + p2), whole_load))
            waits[bisect_left(waits, (slack,)):] = [(slack, due)]
        return waits
    orders = {0: bytearray(b"\xff")}  # for each set of jobs, its prefixes, each after the byte 255
    for members in filter(orders.__contains__, sorted(range(2**len(jobs)), key=lambda bits: bin(bits).count("1"))):
        head, whole_load = (sum(job[s] for j, job in enumerate(jobs) if (members >> j & 1) != s) for s in (0, 1))
        rest = {job: (p1, p2, room - head) for job, (p1, p2, room) in enumerate(jobs) if not members >> job & 1}
        marked = [(next(marks, MISSING), order, waits_after(order)) for order in orders.pop(members).split(b"\xff")[1:]]
        opened = [waits for mark, _, waits in marked if mark == 0]
        for mark, order, waits in marked:
            covered = 0 < mark <= len(opened) and all(wait_at(waits, slack + 1) >= w for slack, w in opened[mark - 1])
            require(mark == 0 or covered, "a prefix in a step of the proof has no mark, or is not covered")
            if mark == 0 and wait_at(waits, 0) == 0:
                require(rest, "a prefix in a step of the proof meets the target")
                for job in compress(rest, Replay(list(rest.values()), waits, dominance=False).open(unit)):
                    orders.setdefault(members | 1 << job, bytearray()).extend([255, *order, job])
    require(next(marks, None) is None, "a step of the proof has more marks than prefixes")


def check_proof(text: str, jobs: list[Job], target: int) -> None:
    data = base64.b64decode(text) if len(text) % 4 == 0 and re.fullmatch("[A-Za-z0-9+/]*={0,2}", text) else b""
    require(base64.b64encode(data).decode() == text, "the proof is not standard base64")
    require(not re.search(rb"[\x80-\xff]([\x80-\xff]{7}|\Z)", data), "a number in the proof is too long, or cut off")
    all(proof_items(data, len(jobs)))  # reads it to the end, so that nothing is replayed of a malformed proof
    work, nogoods, waiting = sum(p1 + p2 for p1, p2, _ in jobs), [], list[Any]()  # a case: a state, a fact to deny
    replay = Replay([(p1, p2, min(target - delay, work)) for p1, p2, delay in jobs], [], dominance=len(jobs) <= 64)
    for rule, index, given in proof_items(data, len(jobs)):
        if rule == BEGIN:
            before = replay.floors[:], replay.limits[:], replay.closed
            nogoods.append(array("q", given))
            for operation, time in zip(given[::2], given[1::2]):
                replay.lower(operation, time)
        elif rule == END:
            require(replay.closed, f"the steps of the proof's nogood {index} run out before a contradiction")
            replay.floors, replay.limits, replay.closed = before
            if len(given) == 2:
                replay.deny(*given)
        elif rule == SPLIT and not replay.closed:
            require(len(waiting) < 10_000, "a split step of the proof leaves more than 10,000 cases waiting")
            waiting.append((replay.floors[:], replay.limits[:], replay.closed, index, given))
            replay.lower(index, given)
            replay.settle()
        elif rule == CELLS and not replay.closed:
            replay.closed = prices_rule_out(jobs, target, given, zip(replay.floors[::2], replay.limits[::2]))
        elif not replay.closed:
            replay.apply(rule, index, nogoods[-2 - index] if rule == EARLIER else given)
        while replay.closed and waiting:
            replay.floors, replay.limits, replay.closed, operation, time = waiting.pop()
            replay.deny(operation, time)
            replay.settle()


def check(file: Any) -> str:
    require(type(file) is dict and file.get("format") == "lagshop-certificate-1", "its format is wrong", ValueError)
    proof = file.get("proof", "")
    require(type(proof) is str and len(proof) <= 30_000_000, "the proof is no text, or is too long", ValueError)
    fields(file, "format name jobCount algorithm makespan lowerBound ratio guarantee optimal bounds jobs schedule",
           "q worstCase exhaustiveBound note proof checksum")
    require(file["jobs"] and file["bounds"], "there must be a job and a bound")
    rows = [fields(job, "job p1 p2 delay") for job in file["jobs"]]
    names, times = [row[0] for row in rows], [time for row in rows for time in row[1:]]
    require(len(set(names)) == len(names) == file["jobCount"], "two jobs share a name, or jobCount is wrong")
    require(all(0 < len(name) <= 1000 for name in names), "a job's name is empty or too long")
    scale = next(10**k for k in range(21) if all(10**k % time.denominator == 0 for time in times))
    require(min(times) >= 0 and scale <= 10**6 and sum(times) * scale <= 10**15, "the times are out of range")
    jobs = [(int(p1 * scale), int(p2 * scale), int(delay * scale)) for _, p1, p2, delay in rows]
    entries = {fields(entry, "job start1 start2")[0]: entry for entry in file["schedule"]}
    require(len(file["schedule"]) == len(jobs) and set(entries) == set(names), "the schedule must hold each job once")
    file["schedule"] = [entries[name] for name in names]
    starts = [(entry["start1"] * scale, entry["start2"] * scale) for entry in file["schedule"]]
    require(all(0 <= one <= two - p1 - d for (one, two), (p1, _, d) in zip(starts, jobs)), "a job starts too early")
    for side in (0, 1):
        runs = sorted((start[side], start[side] + job[side]) for start, job in zip(starts, jobs) if job[side] > 0)
        require(all(end <= start for (_, end), (start, _) in zip(runs, runs[1:])), f"machine {side + 1} has an overlap")
    makespan = max(start[1] + job[1] for start, job in zip(starts, jobs))
    require(file["makespan"] * scale == makespan, "makespan is not that of the schedule")
    for value, witness in [fields(bound, "value witness") for bound in file["bounds"]]:
        require(value * scale == witness_bound(witness, jobs, names, scale), f"the {witness['kind']} bound is wrong")
    checked = claimed = int(max(bound["value"] for bound in file["bounds"]) * scale)
    require(("exhaustiveBound" in file) == ("proof" in file) + ("note" in file), "exhaustiveBound needs proof or note")
    if "exhaustiveBound" in file:
        claimed = whole(file["exhaustiveBound"] * scale, checked + 1, min(makespan, 10**15), "exhaustiveBound in ticks")
    require(file["lowerBound"] * scale == claimed, "lowerBound is not the strongest bound")
    require(claimed > 0 or makespan == 0, "a bound of 0 has no ratio to this makespan")
    require(file["ratio"] * 10**4 == ceil(10**4 * Fraction(makespan or 1, claimed or 1)), "ratio is wrong")
    require(file["optimal"] == (makespan == claimed), "optimal is wrong")
    if "proof" in file:
        check_proof(proof, jobs, claimed - 1)
        checked = claimed
    require(file.pop("checksum", 0) in (0, hashlib.sha256(written(file).encode()).hexdigest()), "the checksum is wrong")
    return (f"The certificate holds{' as far as its witnesses go' if checked < claimed else ''}.\n"
            f"Makespan     {written(file['makespan'])}, feasible{' and proven optimal' * (makespan == checked)}\n"
            f"Lower bound  {written(Fraction(checked, scale))}") + (checked < claimed) * (
            f"\nNot checked  the bound {written(file['lowerBound'])} from exhaustive search, which has no proof")


def main(arguments: list[str]) -> int:
    def read_number(text: str) -> Any:  # None, which no field accepts, for over 20 digits on a side of the point
        too_costly = len(text) > 1000 or re.search(r"[eE][-+]?0*[1-9]\d{3}", text)  # even to build
        value: Any = 10**20 if too_costly else int(text) if text.lstrip("-").isdigit() else Fraction(text)
        return value if abs(value) < 10**20 and 10**20 % value.denominator == 0 else None

    def read_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        require(len(dict(pairs)) == len(pairs), "a field comes twice", ValueError)
        return dict(pairs)
    try:
        require(len(arguments) == 1, "give one file, as in python3 check.py FILE", ValueError)
        text = (sys.stdin.buffer if arguments[0] == "-" else open(arguments[0], "rb")).read().decode("utf-8-sig")
        require(not re.search(r'"proof"\s*:\s*\[', text), "the proof is no text", ValueError)  # a list may fill memory
        print(check(json.loads(text, parse_int=read_number, parse_float=read_number, object_pairs_hook=read_object,
                               parse_constant=Fraction)))  # Fraction refuses NaN and Infinity
    except AssertionError as refusal:
        print(f"The certificate does not hold: {refusal}.")
        return 1
    except (OSError, ValueError, RecursionError, MemoryError) as error:
        print(f"The certificate cannot be read: {str(error) or 'too little memory'}.", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
