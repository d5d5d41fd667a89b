#!/usr/bin/env python3
"""Checks a Lagshop certificate's schedule, witnesses and proof, exactly and with no search: python3 check.py FILE

Exit status 0: it holds. 1: it does not. 2: it cannot be read. The manual's page "Checking a certificate" gives the
format and the reasons. The fields that only name the schedule's origin are not checked. Needs Python 3.9."""
import base64
import hashlib
import json
import math
import re
import sys
from collections import Counter, deque
from decimal import Context, Decimal
from fractions import Fraction
from itertools import accumulate, islice
from typing import Any, Iterator, NamedTuple

MAX_MEGABYTES, MAX_TEXT, MAX_JOBS, MAX_NOGOODS, MAX_WORK = 512, 30_000_000, 10_000, 2_000_000, 2_000_000_000
EARLIER, LOAD, LEAD, PRICES = range(4)
FIELDS = """format name jobCount algorithm makespan lowerBound ratio q guarantee worstCase optimal bounds
    exhaustiveBound note proof jobs schedule""".split()
KEYS = FIELDS + """value witness kind machine job p1 p2 delay start1 start2 s e theta weights target prices1
    prices2""".split()
Job = NamedTuple("Job", [("p1", int), ("p2", int), ("delay", int)])  # All in ticks.


class Fault(Exception):
    """A claim that does not hold."""


def require(condition: object, fault: str) -> None:
    if not condition:
        raise Fault(fault)


def plain(value: Any) -> Decimal:
    require(type(value) in (int, Decimal), "A number is missing, or is no number.")
    require(not value or -21 <= Decimal(value).adjusted() < 20, "A number is too large or too fine.")  # As 1e99999.
    return Decimal(value or 0).normalize(Context(prec=1000))


def number(value: Any, decimals: int = 20) -> Fraction:
    exact = Fraction(plain(value))
    require(exact >= 0 and 10**decimals % exact.denominator == 0, f"{value} is negative or has too many decimals.")
    return exact


def whole(value: Any, least: int, most: int) -> int:
    require(type(value) is int and least <= value <= most, f"Expected a whole number from {least} to {most}.")
    return int(value)


def values(entry: Any, keys: str) -> list[Any]:
    require(isinstance(entry, dict) and set(entry) == set(keys.split()), f"Expected exactly the fields: {keys}.")
    return [entry[key] for key in keys.split()]


def rows(entries: Any, keys: str) -> list[list[Any]]:
    require(isinstance(entries, list) and entries, f"Expected a list of entries with the fields: {keys}.")
    return [values(entry, keys) for entry in entries]


class Instance:
    def __init__(self, entries: Any) -> None:
        table = rows(entries, "job p1 p2 delay")
        self.names = [row[0] for row in table]
        require(all(isinstance(name, str) and 0 < len(name) <= 1000 for name in self.names), "A job's name is invalid.")
        times = [[number(time, 6) for time in row[1:]] for row in table]
        scale = next(10**k for k in range(7) if all(10**k % time.denominator == 0 for row in times for time in row))
        self.tick, self.jobs = Fraction(1, scale), [Job(*(int(time * scale) for time in row)) for row in times]
        require(sum(sum(job) for job in self.jobs) <= 10**15, "The times add up to more than 10^15 ticks.")

    def ticks(self, value: Any, most: int) -> int:
        count = number(value) / self.tick
        require(count.denominator == 1 and count <= most, f"{value} is too large, or is no whole number of ticks.")
        return int(count)


def check_schedule(instance: Instance, entries: Any) -> Fraction:
    table = rows(entries, "job start1 start2")
    by_name = {row[0]: [number(start) / instance.tick for start in row[1:]] for row in table if isinstance(row[0], str)}
    require(len(table) == len(by_name) and sorted(by_name) == sorted(instance.names), "A job is missing or repeated.")
    placed = [(by_name[name], job) for name, job in zip(instance.names, instance.jobs)]
    require(all(start[0] + job.p1 + job.delay <= start[1] for start, job in placed), "The schedule cuts a delay short.")
    for side in (0, 1):
        busy = sorted((start[side], start[side] + job[side]) for start, job in placed if job[side] > 0)
        require(all(one[1] <= other[0] for one, other in zip(busy, busy[1:])), f"Jobs overlap on machine {side + 1}.")
    return max(start[1] + job.p2 for start, job in placed)  # The makespan, in ticks.


def makespan_after(order: list[Job]) -> int:
    """Machine 1 keeps this order, and machine 2 takes the jobs as they arrive."""
    heads, end = accumulate(job.p1 for job in order), 0
    for arrival, length in sorted((head + job.delay, job.p2) for head, job in zip(heads, order)):
        end = max(end, arrival) + length
    return end


def fixed_times_bound(jobs: list[Job], witness: dict[str, Any]) -> Fraction:
    require(len({job[:2] for job in jobs}) == 1, f"The {witness['kind']} bound needs fixed times.")
    n, a, b = len(jobs), max(jobs[0][:2]), min(jobs[0][:2])
    delays = sorted((job.delay for job in jobs), reverse=True)
    if witness["kind"] == "paper":
        values(witness, "kind")
        return max(Fraction(max(a + b + delays[0], n * a)), Fraction((a + b) * (n + 1), 2) + Fraction(sum(delays), n))
    if witness["kind"] == "arrival":
        s = whole(values(witness, "kind s")[1], 1, n)
        arrivals = sorted(a * place + delay for place, delay in enumerate(delays, 1))
        return Fraction(sum(arrivals[-s:]), s) + Fraction(b * (s + 1), 2)
    s, e = (whole(place, 1, n) for place in values(witness, "kind s e")[1:])
    require(s <= e, "The window ends before it starts.")
    return Fraction(a * (s + e) + b * (e - s + 2), 2) + Fraction(sum(delays[s - 1:e]), e - s + 1)


def weighted_bound(jobs: list[Job], weights: Any) -> Fraction:
    require(isinstance(weights, list) and len(weights) == len(jobs) and any(weights), "The weights do not fit.")
    weighted = [(job, weight) for job, weight in zip(jobs, weights) if whole(weight, 0, 2**63 - 1)]
    total = sum(weight * job.delay for job, weight in weighted)
    for side in (0, 1):
        smith = sorted((Fraction(job[side], weight), job[side], weight) for job, weight in weighted)
        total += sum(end * row[2] for end, row in zip(accumulate(row[1] for row in smith), smith))
    return Fraction(total, sum(weights))


def block_makespan(jobs: list[Job], target: int) -> int:
    block = [job for job in jobs if 2 * sum(job) > target]
    short = sorted((job for job in jobs if 2 * sum(job) <= target),
                   key=lambda job: Fraction(job.p1, job.p1 + job.p2) if job.p1 + job.p2 else Fraction(1, 2))
    if block:
        block.append(block.pop(max(range(len(block)), key=lambda index: (block[index].p1, index))))
    space = target // 2 - sum(job.p1 for job in block[:-1])
    before = sum(head <= space for head in accumulate(job.p1 for job in short))
    return makespan_after(short[:before] + block + short[before:])


class Cells:
    def __init__(self, lengths: list[int], prices: Any) -> None:
        """One machine's work in priced cells. The work and a cell's width are in grains, and its span in ticks."""
        require(isinstance(prices, list) and 1 <= len(prices) <= 4096, "The price bound needs 1 to 4096 prices.")
        self.grain = math.gcd(*lengths) or 1
        self.work = max(1, sum(lengths) // self.grain)
        self.width, self.span = -(-self.work // len(prices)), -(-self.work // len(prices)) * self.grain
        require(-(-self.work // self.width) == len(prices), "The price bound needs one price for each cell.")
        self.prices: list[int] = [whole(price, 0, 2**60 // self.work) for price in prices] + [0]
        require(self.prices == sorted(self.prices, reverse=True), "The price bound's prices rise.")
        self.sums: list[int] = [0, *accumulate(price * self.width for price in prices)]

    def price_up_to(self, grains: int) -> int:
        return self.sums[grains // self.width] + self.prices[grains // self.width] * (grains % self.width)

    def cost(self, length: int, end: int) -> int:
        """What an operation pays if it ends in the same cell as this time does. Both are in ticks."""
        cell_end = -(-min(end // self.grain, self.work) // self.width) * self.width
        return self.price_up_to(cell_end) - self.price_up_to(cell_end - length // self.grain)


def lower_hull(first: Cells, second: Cells, room: int) -> list[tuple[int, ...]]:
    """Where short jobs may be cheapest, first cells aside: both prices, their fall and rise, and the head."""
    hull: list[tuple[int, ...]] = []
    for x, head in zip(first.prices[1:-1], range(first.grain, room - second.span - second.grain + 1, first.span)[1:]):
        y = second.prices[(min((room - head) // second.grain, second.work) - 1) // second.width]
        while len(hull) > 1 and hull[-1][3] * (hull[-1][0] - x) >= (y - hull[-1][1]) * hull[-1][2]:
            hull.pop()
        hull.append((x, y, hull[-1][0] - x, y - hull[-1][1], head) if hull else (x, y, 0, 0, head))
    return hull


def check_prices(jobs: list[Job], target: int, first: Cells, second: Cells) -> None:
    require(target >= max(sum(job) for job in jobs), "The price bound's target is below the longest job.")
    step, paid, hull_room, hull = max(1, (second.span - second.grain) // 4), 0, -1, lower_hull(first, second, -1)
    groups = Counter((target - job.delay // step * step, job.p1, job.p2) for job in jobs)
    for room, p1, p2 in sorted(groups, key=lambda job: (job[0], -Fraction(job[1], job[1] + job[2] or 1))):
        heads: Any = range(first.grain, min(first.work * first.grain, room - p2) + 1, first.span)[-(-p1 // first.span):]
        if p1 < first.span and p2 < second.span:  # In this order, the cheapest corner only moves to earlier heads.
            hull_room, hull = room, hull if room == hull_room else lower_hull(first, second, room)
            while len(hull) > 1 and p1 // first.grain * hull[-1][2] <= p2 // second.grain * hull[-1][3]:
                hull.pop()
            heads = [*heads[-1:], *(corner[4] for corner in hull[-1:])]
        paid += groups[room, p1, p2] * min(first.cost(p1, head) + second.cost(p2, room - head) for head in (p1, *heads))
    require(paid > first.price_up_to(first.work) + second.price_up_to(second.work), "The prices rule nothing out.")


def witnessed_bound(instance: Instance, witness: Any) -> int:
    jobs, kind = instance.jobs, witness.get("kind") if isinstance(witness, dict) else None
    longest_delay, mirror = max(job.delay for job in jobs), [Job(job.p2, job.p1, job.delay) for job in jobs]
    if kind in ("paper", "window", "arrival"):
        return math.ceil(fixed_times_bound(jobs, witness))
    if kind == "weighted":
        return math.ceil(weighted_bound(jobs, values(witness, "kind weights")[1]))
    if kind == "one-machine":
        _, machine, name = values(witness, "kind machine job")
        require(name in instance.names, "The one-machine bound names no job of the instance.")
        side = jobs if whole(machine, 1, 2) == 1 else mirror
        rest = sum(side[instance.names.index(name)][1:])
        return rest + sum(job.p1 for job in side if job.delay + job.p2 >= rest)
    if kind == "threshold":
        theta = instance.ticks(values(witness, "kind theta")[1], longest_delay)
        kept = [Job(job.p1, job.p2, theta) for job in jobs if job.delay >= theta]
        return makespan_after(sorted(kept, key=lambda job: (0, job.p1) if job.p1 <= job.p2 else (1, -job.p2)))
    require(kind in ("block", "price"), "A witness is of an unknown kind.")
    _, time, *prices = values(witness, "kind target" if kind == "block" else "kind target prices1 prices2")
    target = instance.ticks(time, longest_delay + sum(job.p1 + job.p2 for job in jobs))
    if kind == "block":
        require(2 * min(block_makespan(side, target) for side in (jobs, mirror)) > 3 * target, "The block bound fails.")
    else:
        check_prices(jobs, target, *(Cells([job[side] for job in jobs], prices[side]) for side in (0, 1)))
    return target + 1


def numbers(data: bytes) -> Iterator[int]:
    value = shift = 0
    for byte in data:
        value, shift = value | (byte & 127) << shift, shift + 7
        if byte < 128:
            yield value
            value = shift = 0
        elif shift == 56:
            raise Fault("The proof has a number of more than 8 bytes.")
    require(shift == 0, "The proof is cut off.")


def read_proof(data: bytes, n: int) -> Iterator[tuple[int, int, list[int]]]:
    """Yields each nogood as (-1, its count of steps, its facts), and then its steps as (rule, argument, numbers)."""
    stream, work = numbers(data), 0
    sizes: list[int] = []

    def take(count: int) -> list[int]:
        taken = list(islice(stream, count))
        require(len(taken) == count, "The proof is cut off.")
        return taken

    for size in stream:
        facts, steps, work = take(2 * whole(size, 0, 2 * n)), take(1)[0], work + n
        require(max(facts[::2], default=0) < 2 * n, "A fact names no operation.")
        require(n <= MAX_JOBS and len(sizes) < MAX_NOGOODS and work <= MAX_WORK, "The proof is past a limit.")
        yield -1, steps, facts
        for _ in range(steps):
            argument, rule = divmod(take(1)[0], 4)
            rest = take((0, 1, 1, 2 * n)[rule])
            require(argument < (len(sizes), 2 * n, 2 * n, 1)[rule], "A step names no nogood or operation.")
            require(max(rest, default=0) < (1, 2**56, n, 2**32)[rule], "A step has a number out of range.")
            work += sizes[-1 - argument] if rule == EARLIER else n * n if rule == PRICES else n
            require(work <= MAX_WORK, "Checking the proof would take too much work.")
            yield rule, argument, rest
        sizes.append(size)
    require(sizes and sizes[-1] == 0, "The proof has no conclusion.")


class Limits:
    def __init__(self, jobs: list[Job], target: int) -> None:
        """An upper limit on the deadline of each operation, which is 2 * job + side. The rules lower them."""
        work = [sum(job[side] for job in jobs) for side in (0, 1)]
        self.jobs, self.limit, self.contradiction = jobs, work * len(jobs), False
        self.room = [min(target - job.delay, sum(work)) for job in jobs]
        for operation in range(2 * len(jobs)):
            self.deny(operation, jobs[operation // 2][operation % 2] - 1)

    def lower(self, operation: int, limit: int) -> None:
        self.limit[operation] = min(self.limit[operation], limit)
        self.contradiction |= self.limit[operation] + self.limit[operation ^ 1] < self.room[operation // 2]

    def deny(self, operation: int, limit: int) -> None:
        self.lower(operation ^ 1, self.room[operation // 2] - limit - 1)

    def earlier(self, facts: list[int]) -> None:
        still_open = [fact for fact in zip(facts[::2], facts[1::2]) if self.limit[fact[0]] > fact[1]]
        require(len(still_open) <= 1, "A step uses a nogood with two facts that do not hold.")
        self.contradiction = not still_open
        if still_open:
            self.deny(*still_open[0])

    def load(self, operation: int, time: int) -> None:
        own, side = divmod(operation, 2)
        work = sum(job[side] for j, job in enumerate(self.jobs) if j == own or self.limit[2 * j + side] <= time)
        require(work > time, "A step claims an overload where there is none.")
        self.deny(operation, work - 1)

    def lead(self, operation: int, follower: int) -> None:
        own, side = divmod(operation, 2)
        i, j = (own, follower) if side else (follower, own)
        shorter, longer = self.jobs[j].p1 - self.jobs[i].p1, self.jobs[i].p2 - self.jobs[j].p2
        extra = self.room[j] - self.room[i]
        require(shorter >= max(0, extra) and longer >= max(0, -extra) and (shorter + longer > 0 or i < j),
                "A step claims a lead that does not hold.")
        self.lower(2 * follower + side, self.limit[operation] + max(0, self.room[follower] - self.room[own]))

    def prices(self, drops: list[int]) -> None:
        n, (a, b, _), paid = len(self.jobs), self.jobs[0], 0
        require(all(job[:2] == (a, b) for job in self.jobs) and a * b > 0, "A price step needs fixed times above 0.")
        first, second = (list(accumulate(reversed(side)))[::-1] for side in (drops[:n], drops[n:]))
        for job, room in enumerate(self.room):
            earliest = room - self.limit[2 * job + 1]
            heads = [earliest, *range((earliest // a + 1) * a, self.limit[2 * job] + 1, a)]
            paid += min(first[head // a - 1] + second[(room - head) // b - 1] for head in heads)
        require(paid > sum(first) + sum(second), "A step's prices can be paid.")
        self.contradiction = True


def check_proof(jobs: list[Job], target: int, text: str) -> None:
    data = base64.b64decode(text) if len(text) % 4 == 0 and re.fullmatch("[A-Za-z0-9+/]*={0,2}", text) else b""
    require(base64.b64encode(data).decode() == text, "The proof is not base64.")
    deque(read_proof(data, len(jobs)), maxlen=0)  # A malformed proof is refused before any of it is replayed.
    limits, parts = Limits(jobs, target), read_proof(data, len(jobs))
    nogoods: list[str] = []  # As text, they take a sixth of the memory.
    for _, steps, facts in parts:
        known = limits.limit[:], limits.contradiction
        for operation, limit in zip(facts[::2], facts[1::2]):
            limits.lower(operation, limit)
        for rule, argument, rest in islice(parts, steps):
            if limits.contradiction:
                continue
            if rule == EARLIER:
                limits.earlier(json.loads(nogoods[-1 - argument]))
            elif rule == PRICES:
                limits.prices(rest)
            else:
                (limits.load if rule == LOAD else limits.lead)(argument, rest[0])
        require(limits.contradiction, f"The steps of nogood {len(nogoods) + 1} reach no contradiction.")
        limits.limit, limits.contradiction = known
        if len(facts) == 2:
            limits.deny(*facts)
        nogoods.append(str(facts))


def spell(value: Any) -> str:
    """The one spelling of a value over which the checksum is taken."""
    if isinstance(value, dict):
        return "{" + ",".join(f'"{key}":{spell(value[key])}' for key in KEYS if key in value) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(spell, value)) + "]"
    if isinstance(value, Decimal):
        return format(plain(value), "f")
    escaped = re.sub("[\ud800-\udfff\U00010000-\U0010ffff]", lambda found: json.dumps(found[0])[1:-1],
                     json.dumps(value, ensure_ascii=False))
    return re.sub(r"\\\\|\\u....", lambda found: found[0][:2] + found[0][2:].upper(), escaped)


def check(file: dict[str, Any]) -> list[str]:
    require(set(file) <= {*FIELDS, "checksum"}, "A field claims nothing that a certificate proves.")
    instance, checked, claimed = Instance(file.get("jobs")), 0, 0
    makespan, tick = check_schedule(instance, file.get("schedule")), instance.tick
    for value, witness in rows(file.get("bounds"), "value witness"):
        bound = witnessed_bound(instance, witness)
        require(number(value) == bound * tick, f"The {witness['kind']} bound is not what its witness proves.")
        checked = claimed = max(checked, bound)
    if file.keys() & {"exhaustiveBound", "proof", "note"}:
        claimed = instance.ticks(file.get("exhaustiveBound"), min(math.floor(makespan), 10**15))
        require(claimed > checked and ("proof" in file) != ("note" in file), "The exhaustiveBound is out of place.")
    if "proof" in file:
        check_proof(instance.jobs, claimed - 1, str(file["proof"]))
        checked = claimed
    ratio = Fraction(math.ceil(makespan / claimed * 10_000), 10_000) if claimed else None if makespan else 1
    truths = {"jobCount": len(instance.jobs), "makespan": makespan * tick, "lowerBound": claimed * tick, "ratio": ratio}
    for field, truth in truths.items():
        require(number(file.get(field)) == truth, f'"{field}" is not what the rest of the file gives.')
    require(file.get("optimal") is (makespan == claimed), '"optimal" is not what the rest of the file gives.')
    if "checksum" in file:
        by_name = {row["job"]: row for row in file["schedule"]}
        content = spell({**file, "schedule": [by_name[name] for name in instance.names]})
        require(hashlib.sha256(content.encode()).hexdigest() == file["checksum"], "The checksum does not match.")
    return ["The certificate holds" + ("." if checked == claimed else " as far as its witnesses go."),
            f"Makespan     {plain(file['makespan']):f}, feasible" + (" and proven optimal" * (makespan == checked)),
            f"Lower bound  {(Decimal(checked) / tick.denominator).normalize():f}, checked",
            *[f"Not checked  the bound {plain(file['lowerBound']):f}, which has no proof"] * (checked < claimed)]


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(pairs)) == len(pairs), "An object has the same key twice.")
    return dict(pairs)


def read(path: str) -> dict[str, Any]:
    with sys.stdin.buffer if path == "-" else open(path, "rb") as source:
        data = b"".join(islice(iter(lambda: source.read(1 << 20), b""), MAX_MEGABYTES + 1))
    require(len(data) <= MAX_MEGABYTES << 20, f"The file is past the limit of {MAX_MEGABYTES} MB.")
    require(not re.search(rb'"proof"\s*:\s*[^"\s]', data), "The proof must be one text, in base64.")
    file = json.loads(data, object_pairs_hook=unique_keys, parse_constant=int,
                      parse_float=lambda text: Decimal(text if len(text) <= 1000 else "too long"))
    require(isinstance(file, dict) and file.get("format") == "lagshop-certificate-1", "This is no certificate.")
    require(len(str(file.get("proof"))) <= MAX_TEXT, f"The proof is past the limit of {MAX_TEXT} characters.")
    return dict(file)


def main(arguments: list[str]) -> int:
    try:
        require(len(arguments) == 1, "Usage: python3 check.py CERTIFICATE")
        file = read(arguments[0])
    except (Fault, OSError, ValueError, ArithmeticError, RecursionError, MemoryError) as fault:
        print(f"Cannot read the certificate: {str(fault) or type(fault).__name__}", file=sys.stderr)
        return 2
    try:
        print(*check(file), sep="\n")
    except (Fault, RecursionError) as fault:
        print(f"The certificate does not hold:\n  {fault}")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
