"""Reads the jobs, and prints machine 1's order and then machine 2's, as job numbers from 1."""

import sys


def solve(p1: list[int], p2: list[int], delay: list[int], seconds: float) -> tuple[list[int], list[int]]:
    """Returns the two orders, as indexes from 0. This rule is naive: longest delay first, on both machines."""
    order = sorted(range(len(delay)), key=lambda job: -delay[job])
    return order, order


def main() -> None:
    seconds = float(sys.argv[1])  # the limit on CPU time: compare it with time.process_time()
    numbers = [int(word) for word in sys.stdin.read().split()[1:]]
    # You may print a better answer whenever you find one: the last whole one counts.
    for order in solve(numbers[0::3], numbers[1::3], numbers[2::3], seconds):
        print(" ".join(str(job + 1) for job in order), flush=True)


main()
