"""Checks a Lagshop certificate, by the rules in docs/checking.md and docs/mathematics.md: python3 check.py FILE
A FILE of - is standard input. Exits with 0 if the certificate holds, 1 if it does not, and 2 if it cannot be read."""
import base64
import hashlib
import json
import re
import sys
from array import array
from bisect import bisect_left
from fractions import Fraction
from itertools import accumulate, groupby
from math import ceil, gcd
from typing import Any, Iterator

Job = tuple[int, int, int]  # p1, p2 and delay, in ticks
EARLIER, LOAD, LEAD, PRICES, SPLIT, BEGIN, END = range(7)  # the five rules, and the two ends of a nogood
FIELDS = """format name jobCount algorithm makespan lowerBound ratio q guarantee worstCase optimal bounds
    exhaustiveBound note proof jobs schedule value witness kind machine job p1 p2 delay start1 start2 s e theta weights
    target prices1 prices2""".split()  # in the checksum's order
TYPES = {str: "format name algorithm note proof checksum kind job", bool: "optimal", int: "machine s e",
         dict: "witness", list: "bounds jobs schedule weights prices1 prices2"}  # the other fields hold any number
TYPE_OF = {name: (kind,) for kind, names in TYPES.items() for name in names.split()}
WITNESSES = {"paper": "", "window": "s e", "arrival": "s", "block": "target", "one-machine": "machine job",
             "threshold": "theta", "weighted": "weights", "price": "target prices1 prices2"}


def require(condition: object, cause: str, error: type[Exception] = AssertionError) -> None:
    """AssertionError says that the certificate does not hold, and ValueError that it cannot be read."""
    if not condition:
        raise error(cause)


def read_number(text: str) -> Any:
    """None, which no field accepts, stands for a number of over 20 digits on either side of the point."""
    if len(text) > 1000 or re.search(r"[eE][-+]?0*[1-9]\d{3}", text):  # too costly even to build
        return None
    value: Any = int(text) if text.lstrip("-").isdigit() else Fraction(text)
    return value if abs(value) < 10**20 and 10**20 % value.denominator == 0 else None


def read_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(pairs)) == len(pairs), "a field comes twice", ValueError)
    return dict(pairs)


def fields(item: Any, needed: str, optional: str = "") -> list[Any]:
    require(type(item) is dict, f"an object with the fields {needed} is missing")
    odd = set(needed.split()) ^ (set(item) - set(optional.split()))
    odd |= {name for name in item if type(item[name]) not in TYPE_OF.get(name, (int, Fraction))}
    require(not odd, f"the field {min(odd, default='')[:40]!a} is missing, unknown, malformed or out of range")
    return [item[name] for name in needed.split()]


def written(value: Any) -> str:
    """JSON in the one spelling that the checksum covers."""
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


def order_makespan(order: list[Job]) -> int:
    """Machine 1 keeps this order, and machine 2 takes the jobs as they arrive."""
    heads = accumulate(job[0] for job in order)
    last_first = sorted(((head + delay, p2) for head, (_, p2, delay) in zip(heads, order)), reverse=True)
    return max(arrival + tail for (arrival, _), tail in zip(last_first, accumulate(p2 for _, p2 in last_first)))


def block_makespan(jobs: list[Job], target: int) -> int:
    block = [job for job in jobs if 2 * sum(job) > target]
    short = [job for job in jobs if 2 * sum(job) <= target]
    short.sort(key=lambda job: (False, Fraction(job[0], job[1])) if job[1] else (job[0] > 0, Fraction(1)))
    if block:
        block.append(block.pop(max(range(len(block)), key=lambda i: (block[i][0], i))))
    spare = target // 2 - sum(job[0] for job in block[:-1])
    ahead = sum(head <= spare for head in accumulate(job[0] for job in short))
    return order_makespan(short[:ahead] + block + short[ahead:])


class Cells:
    """One side of a price witness. Times are in ticks, and prices are per grain."""

    def __init__(self, lengths: list[int], prices: list[int]) -> None:
        self.grain, self.work, self.prices = gcd(*lengths) or 1, sum(lengths) or 1, prices
        grains = self.work // self.grain
        width = ceil(Fraction(grains, whole(len(prices), 1, 4096, "the count of prices")))
        require(len(prices) == ceil(Fraction(grains, width)), "there is not one price for each cell")
        require(prices == sorted(prices, reverse=True) and prices[0] <= 2**60 // grains, "prices rise or are too high")
        self.size, self.end = width * self.grain, width * self.grain * len(prices)
        self.sums = [0, *accumulate(price * width for price in prices)]

    def worth(self, time: int) -> int:
        cell, rest = divmod(time, self.size)
        return self.sums[cell] + (self.prices[cell] * rest // self.grain if rest else 0)

    def pay(self, length: int, deadline: int) -> int:
        """Prices never rise, so the cheapest cell is the last in which the operation can end by the deadline."""
        end = min(self.end, ((deadline - self.grain) // self.size + 1) * self.size)
        return self.worth(end) - self.worth(end - length)


def prices_rule_out(jobs: list[Job], target: int, prices: list[list[int]]) -> bool:
    require(target >= max(sum(job) for job in jobs), "the target of a price witness is below the longest job")
    one, two = (Cells([job[side] for job in jobs], prices[side]) for side in (0, 1))
    step, paid = max(1, (two.size - two.grain) // 4), 0
    for room, group in groupby(sorted((target - d // step * step, a, b) for a, b, d in jobs), key=lambda job: job[0]):
        # Past the first cells, an operation that fits in a cell pays that cell's price for each grain. So such jobs
        # share one list of pairs: each cell of side 0, with the last cell of side 1 that fits the room.
        tails = range(room - one.size - one.grain - two.grain, two.size - 1, -one.size)
        pairs = [(x, two.prices[time // two.size if time < two.end else -1]) for x, time in zip(one.prices[1:], tails)]
        for (_, p1, p2), alike in groupby(group):
            heads, grains1, grains2 = [p1, room - p2], p1 // one.grain, p2 // two.grain  # each side's first cell
            if p1 > one.size or p2 > two.size:
                heads += [head for head in range(one.grain, min(one.end + 1, room - p2), one.size) if head > p1]
            payments = [grains1 * x + grains2 * y for x, y in pairs] if p1 <= one.size and p2 <= two.size else []
            paid += min(payments + [one.pay(p1, head) + two.pay(p2, room - head) for head in heads]) * len(list(alike))
    return paid > one.worth(one.work) + two.worth(two.work)


def witness_bound(witness: dict[str, Any], jobs: list[Job], names: list[str], scale: int) -> int:
    kind, n = str(witness.get("kind")), len(jobs)
    require(kind in WITNESSES, "a witness is of no known kind")
    lists = [value for value in fields(witness, "kind " + WITNESSES[kind]) if type(value) is list]
    require(all(type(x) is int and 0 <= x < 2**63 for xs in lists for x in xs), "a weight or a price is out of range")
    delays = sorted((job[2] for job in jobs), reverse=True)
    if kind in ("paper", "window", "arrival"):
        require(len({job[:2] for job in jobs}) == 1, f"the {kind} bound needs fixed times")
        b, a = sorted(jobs[0][:2])
        if kind == "paper":
            return max(a + b + delays[0], n * a, ceil(Fraction((a + b) * (n + 1), 2) + Fraction(sum(delays), n)))
        s = whole(witness["s"], 1, n, "s")
        if kind == "arrival":
            arrivals = sorted(a * r + delay for r, delay in enumerate(delays, 1))
            return ceil(Fraction(sum(arrivals[-s:]), s) + Fraction(b * (s + 1), 2))
        e = whole(witness["e"], s, n, "e")
        return ceil(Fraction(a * (s + e) + b * (e - s + 2), 2) + Fraction(sum(delays[s - 1:e]), e - s + 1))
    if kind == "one-machine":
        side = whole(witness["machine"], 1, 2, "machine") - 1
        require(witness["job"] in names, "the one-machine witness names no job of the instance")
        rests = [job[2] + job[1 - side] for job in jobs]
        least = rests[names.index(witness["job"])]
        return least + sum(job[side] for job, rest in zip(jobs, rests) if rest >= least)
    if kind == "threshold":
        theta = whole(witness["theta"] * scale, 0, delays[0], "theta, in ticks,")
        kept = [(p1, p2, theta) for p1, p2, delay in jobs if delay >= theta]
        return order_makespan(sorted(kept, key=lambda job: (0, job[0]) if job[0] <= job[1] else (1, -job[1])))
    if kind == "weighted":
        weights = witness["weights"]
        require(len(weights) == n and any(weights), "there must be a weight for each job, and not all 0")
        total = sum(weight * job[2] for weight, job in zip(weights, jobs))
        for side in (0, 1):
            order = sorted(((job[side], w) for job, w in zip(jobs, weights) if w), key=lambda pair: Fraction(*pair))
            total += sum(end * w for end, (_, w) in zip(accumulate(length for length, _ in order), order))
        return ceil(Fraction(total, sum(weights)))
    target = whole(witness["target"] * scale, 0, sum(p1 + p2 for p1, p2, _ in jobs) + delays[0], "a target, in ticks,")
    require(prices_rule_out(jobs, target, [witness["prices1"], witness["prices2"]]) if kind == "price" else
            2 * min(block_makespan(shop, target) for shop in (jobs, [(b, a, d) for a, b, d in jobs])) > 3 * target,
            f"the {kind} witness does not rule out its target")
    return target + 1


def proof_numbers(data: bytes) -> Iterator[int]:
    value = shift = 0
    for byte in data:
        if byte < 128:
            yield value | byte << shift
            value = shift = 0
        else:
            value, shift = value | (byte - 128) << shift, shift + 7


def proof_items(data: bytes, n: int) -> Iterator[tuple[int, int, Any]]:
    """Each nogood's BEGIN, steps and END, as a rule, an operation or a nogood's index, and what else is given."""
    numbers, work, sizes = proof_numbers(data), 0, array("q")  # sizes: each earlier nogood's count of facts
    given: Any = None
    try:
        for size in numbers:
            require(size <= 2 * n and len(sizes) < 2_000_000, "the proof has too many nogoods, or facts in one")
            facts, work = [next(numbers) for _ in range(2 * size)], work + n
            require(not size or max(facts[::2]) < 2 * n, "a fact in the proof names no operation")
            yield BEGIN, len(sizes), facts
            for _ in range(next(numbers)):
                index, rule = divmod(next(numbers), 4)
                if rule == EARLIER:
                    index = len(sizes) - 1 - index
                    valid, work = index >= 0, work + (sizes[index] if index >= 0 else 0)
                elif rule != PRICES:
                    given = next(numbers)
                    valid, work = index < 2 * n and (rule == LOAD or given < n), work + n
                elif index == 0:
                    given = [next(numbers) for _ in range(2 * n)]
                    valid, work = max(given) < 2**32, work + n * n
                else:
                    rule, index, given = SPLIT, index - 1, next(numbers)
                    valid, work = index < 2 * n and n <= 64, work + 10 * n
                if not valid or work > 2_000_000_000:
                    raise AssertionError(f"a step of nogood {len(sizes)} in the proof is malformed or past a limit")
                yield rule, index, given
            yield END, len(sizes), facts
            sizes.append(size)
    except StopIteration:
        raise AssertionError("the proof ends inside a nogood, whose steps run out")
    require(sizes and not sizes[-1] and work <= 2_000_000_000, "the proof has no conclusion, or is too much work")


class Replay:
    """The limits on the deadlines, by side and job, and the rules that lower them."""

    def __init__(self, jobs: list[Job], target: int) -> None:
        self.jobs, self.lengths = range(len(jobs)), [[job[side] for job in jobs] for side in (0, 1)]
        works = [sum(lengths) for lengths in self.lengths]
        self.rooms = [min(target - delay, sum(works)) for _, _, delay in jobs]
        self.limits = [[work] * len(jobs) for work in works]
        self.closed, self.unsettled = False, {0, 1}  # whether there is a contradiction; the sides that settle must try
        self.leaders = [[(f, k, max(0, self.rooms[f] - self.rooms[k])) for f in self.jobs for k in self.jobs
                         if self.leads(side, f, k)] for side in (0, 1) if len(jobs) <= 64]  # only for splits
        for operation in range(2 * len(jobs)):
            self.deny(operation, jobs[operation // 2][operation % 2] - 1)

    def state(self) -> tuple[list[list[int]], bool, set[int]]:
        return [self.limits[0][:], self.limits[1][:]], self.closed, set(self.unsettled)

    def lower(self, operation: int, limit: int) -> None:
        job, side = divmod(operation, 2)
        if limit < self.limits[side][job]:
            self.limits[side][job] = limit
            self.unsettled.add(side)
            self.closed |= limit + self.limits[1 - side][job] < self.rooms[job]

    def deny(self, operation: int, time: int) -> None:
        self.lower(operation ^ 1, self.rooms[operation // 2] - time - 1)

    def leads(self, side: int, f: int, k: int) -> bool:
        i, j = (k, f) if side else (f, k)
        (p1, p2), e = self.lengths, self.rooms[j] - self.rooms[i]
        return p1[j] - p1[i] >= max(0, e) and p2[i] - p2[j] >= max(0, -e) and (p1[i], p2[j], i) < (p1[j], p2[i], j)

    def settle(self) -> None:
        while self.unsettled and not self.closed:
            side = self.unsettled.pop()
            limits, others, lengths, rooms = self.limits[side], self.limits[1 - side], self.lengths[side], self.rooms
            for f, k, gap in self.leaders[side]:  # leading is transitive, so one pass is enough
                if limits[k] + gap < limits[f]:
                    self.lower(2 * f + side, limits[k] + gap)
            self.unsettled.discard(side)
            # A job's best load is at the latest earlier limit whose slack is less than the job's length. So only
            # limits with less slack than all later ones are kept, each with the work due by it.
            slacks, dues, due = [-1], [0], 0
            for job in sorted(self.jobs, key=limits.__getitem__):
                end = dues[bisect_left(slacks, lengths[job]) - 1] + lengths[job]
                due += lengths[job]
                slack = limits[job] - due
                if slack < 0:  # the job's load at its own limit denies that limit
                    self.closed = True
                    return
                if rooms[job] - end < others[job]:
                    others[job] = rooms[job] - end
                    self.unsettled.add(1 - side)
                while slacks[-1] >= slack:
                    del slacks[-1], dues[-1]
                slacks.append(slack)
                dues.append(due)

    def apply(self, rule: int, operation: int, given: Any) -> bool:
        """Applies a step other than a split, and tells whether its condition holds."""
        job, side = divmod(operation, 2)
        if rule == EARLIER:
            unmet = [(o, x) for o, x in zip(given[::2], given[1::2]) if self.limits[o % 2][o // 2] > x]
            if unmet:
                self.deny(*unmet[0])
            self.closed |= not unmet
            return len(unmet) <= 1
        limits, lengths = self.limits[side], self.lengths[side]
        if rule == LOAD:
            work = sum([p for p, limit in zip(lengths, limits) if limit <= given], lengths[job] * (limits[job] > given))
            self.deny(operation, work - 1)
            return bool(work > given)
        if rule == LEAD:
            self.lower(2 * given + side, limits[job] + max(0, self.rooms[given] - self.rooms[job]))
            return self.leads(side, given, job)
        n, a, b = len(self.jobs), self.lengths[0][0], self.lengths[1][0]
        if self.lengths != [[a] * n, [b] * n] or a * b == 0:
            return False
        one, two = ([*accumulate(reversed(drops))][::-1] for drops in (given[:n], given[n:]))
        paid = sum(min(one[head // a - 1] + two[(room - head) // b - 1]  # a place's earliest deadline is its cheapest
                       for head in [room - other, *range((room - other) // a * a + a, most + 1, a)])
                   for room, most, other in zip(self.rooms, *self.limits))
        self.closed = paid > sum(one) + sum(two)
        return self.closed


def check_proof(text: str, jobs: list[Job], target: int) -> None:
    require(len(jobs) <= 10_000, "a proof may have at most 10,000 jobs")
    data = base64.b64decode(text) if len(text) % 4 == 0 and re.fullmatch("[A-Za-z0-9+/]*={0,2}", text) else b""
    require(base64.b64encode(data).decode() == text, "the proof is not standard base64")
    require(not re.search(rb"[\x80-\xff]([\x80-\xff]{7}|\Z)", data), "a number in the proof is too long, or cut off")
    all(proof_items(data, len(jobs)))  # reads it to the end, so that nothing is replayed of a malformed proof
    replay, nogoods = Replay(jobs, target), []
    waiting: list[Any] = []  # for each case, the state at its split and the fact to deny
    for rule, index, given in proof_items(data, len(jobs)):
        if rule == BEGIN:
            before = replay.state()
            nogoods.append(array("q", given))
            for operation, time in zip(given[::2], given[1::2]):
                replay.lower(operation, time)
        elif rule == END:
            require(replay.closed, f"the steps of the proof's nogood {index} run out before a contradiction")
            replay.limits, replay.closed, replay.unsettled = before
            if len(given) == 2:
                replay.deny(*given)
        elif rule == SPLIT and not replay.closed:
            require(len(waiting) < 10_000, "a split step of the proof leaves more than 10,000 cases waiting")
            waiting.append((replay.state(), index, given))
            replay.lower(index, given)
            replay.settle()
        elif not replay.closed and not replay.apply(rule, index, nogoods[index] if rule == EARLIER else given):
            raise AssertionError(f"a step of the proof's nogood {len(nogoods) - 1} fails the condition of rule {rule}")
        while replay.closed and waiting:
            (replay.limits, replay.closed, replay.unsettled), operation, time = waiting.pop()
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
    if "checksum" in file:
        require(file.pop("checksum") == hashlib.sha256(written(file).encode()).hexdigest(), "the checksum is wrong")
    verdict = "feasible and proven optimal" if makespan == checked else "feasible"
    report = f"Makespan     {written(file['makespan'])}, {verdict}\nLower bound  {written(Fraction(checked, scale))}"
    return f"The certificate holds.\n{report}" if checked == claimed else (
        f"The certificate holds as far as its witnesses go.\n{report}\n"
        f"Not checked  the bound {written(file['exhaustiveBound'])} from exhaustive search, which has no proof")


def main(arguments: list[str]) -> int:
    try:
        require(len(arguments) == 1, "give one file, as in python3 check.py FILE", ValueError)
        with sys.stdin.buffer if arguments[0] == "-" else open(arguments[0], "rb") as stream:
            text = stream.read().decode("utf-8-sig")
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
